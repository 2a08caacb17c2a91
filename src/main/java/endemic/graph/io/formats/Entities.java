package endemic.graph.io.formats;

import endemic.graph.io.ReadOptions;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;

/** The escapes by which GML and Pajek files spell quotes and letters beyond ASCII. */
final class Entities {
  private static final Pattern ENTITY =
      Pattern.compile("&(?:#(\\d{1,6})|#x(\\p{XDigit}{1,5})|(\\w{2,8}+));");
  private static final Set<String> OF_XML = Set.of("quot", "amp", "lt", "gt", "apos");

  private Entities() {}

  static String decode(String text, ReadOptions options) {
    return text.indexOf('&') < 0
        ? text
        : ENTITY
            .matcher(text)
            .replaceAll(match -> Matcher.quoteReplacement(character(match, options)));
  }

  private static String character(MatchResult match, ReadOptions options) {
    if (match.group(3) != null) {
      if (options.firstVersion() && !OF_XML.contains(match.group(3))) {
        return match.group();
      }
      return match.group(3).equals("apos") ? "'" : StringEscapeUtils.unescapeHtml4(match.group());
    }
    boolean decimal = match.group(1) != null;
    return Character.toString(Integer.parseInt(match.group(decimal ? 1 : 2), decimal ? 10 : 16));
  }
}
