package endemic.input.formats;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;

/** The escapes by which GML and Pajek files spell quotes and letters beyond ASCII. */
final class Entities {
  private static final Pattern ENTITY =
      Pattern.compile("&(?:#\\d{1,6}|#x\\p{XDigit}{1,5}|\\w{2,8}+);");

  private Entities() {}

  static String decode(String text) {
    return text.indexOf('&') < 0
        ? text
        : ENTITY.matcher(text).replaceAll(match -> Matcher.quoteReplacement(character(match)));
  }

  private static String character(MatchResult entity) {
    return entity.group().equals("&apos;") ? "'" : StringEscapeUtils.unescapeHtml4(entity.group());
  }
}
