package endemic.settings;

import endemic.support.InputException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Settings as they were typed, looked over for what HOCON's parser would misread or word badly. */
final class HoconText {
  /** The parser recurses, so brackets and sections may nest only so deep. */
  static final int DEEPEST = 32;

  private static final Pattern QUOTE_OR_COMMENT =
      Pattern.compile("\"\"\"[\\s\\S]*?\"{3,}+|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|(?:#|//)[^\\n]*+");
  private static final Pattern BAD_ESCAPE =
      Pattern.compile("\"(?!\"\")(?:[^\"\\\\]++|\\\\[\"\\\\/bfnrt]|\\\\u\\p{XDigit}{4})*+\\\\");
  private static final Pattern CURLY_QUOTE = Pattern.compile("(?<![^\\s=:,{\\[])[“”„‘’‚«»]");
  private static final Pattern COMMA_NUMBER =
      Pattern.compile("[=:][ \\t]*+([\\d.]++(,\\d[\\d.]*+)++)");
  private static final Pattern POWER =
      Pattern.compile("(?<=[\\s=:,\\[])" + Numbers.POWER.pattern() + "(?=[\\s,}\\]]|$)");
  private static final Pattern NUMBER_LIST = Pattern.compile("\\[([\\d.,\\s]++)]");
  private static final Pattern SUBSTITUTION = Pattern.compile("\\$\\{\\??+([^}\\[]*+)");

  private final String text;
  private final IntFunction<String> place;

  /** The text with its quotations and comments blanked out, so that positions are the same. */
  private final String syntax;

  /** {@code place} words a line number as the start of a message. */
  HoconText(String text, IntFunction<String> place) {
    this.text = text;
    this.place = place;
    syntax = QUOTE_OR_COMMENT.matcher(text).replaceAll(found -> " ".repeat(found.group().length()));
  }

  /** The text for the parser: free of known slips, and with powers such as 10^6 in quotes. */
  String checked() {
    checkBracketsAndCommas();
    checkBackslashes();
    Matcher curly = CURLY_QUOTE.matcher(syntax);
    if (curly.find()) {
      throw refusal(curly.start(), TypingMistakes.CURLY_QUOTES);
    }
    StringBuilder quoted = new StringBuilder();
    int copied = 0;
    for (MatchResult power : POWER.matcher(syntax).results().toList()) {
      quoted.append(text, copied, power.start()).append('"').append(power.group()).append('"');
      copied = power.end();
    }
    return quoted.append(text, copied, text.length()).toString();
  }

  /** What stands between the brackets of each list of numbers. */
  List<String> numberLists() {
    return NUMBER_LIST.matcher(syntax).results().map(list -> list.group(1).strip()).toList();
  }

  /** Gives the path and the line of each substitution. */
  void forEachSubstitution(ObjIntConsumer<String> action) {
    Matcher found = SUBSTITUTION.matcher(syntax);
    int line = 1;
    for (int counted = 0; found.find(); counted = found.start()) {
      line += lineEnds(counted, found.start());
      action.accept(text.substring(found.start(1), found.end(1)), line);
    }
  }

  private void checkBracketsAndCommas() {
    Deque<Character> open = new ArrayDeque<>();
    Matcher number = COMMA_NUMBER.matcher(syntax);
    for (int at = 0; at < syntax.length(); at++) {
      char symbol = syntax.charAt(at);
      if (symbol == '{' || symbol == '[') {
        open.push(symbol);
      } else if (symbol == '}' || symbol == ']') {
        open.poll();
      } else if ((symbol == '=' || symbol == ':')
          && !Character.valueOf('[').equals(open.peek())
          && number.region(at, syntax.length()).lookingAt()) {
        throw refusal(at, TypingMistakes.ofCommas(number.group(1)));
      }
      if (open.size() > DEEPEST) {
        throw tooDeep(place.apply(line(at)));
      }
    }
  }

  private void checkBackslashes() {
    if (syntax.indexOf('\\') >= 0) {
      throw refusal(syntax.indexOf('\\'), TypingMistakes.BACKSLASHES);
    }
    for (MatchResult quotation : QUOTE_OR_COMMENT.matcher(text).results().toList()) {
      if (BAD_ESCAPE.matcher(quotation.group()).lookingAt()) {
        throw refusal(quotation.start(), TypingMistakes.BACKSLASHES);
      }
    }
  }

  static InputException tooDeep(String place) {
    return new InputException(
        place
            + "brackets, sections or substitutions are nested more than "
            + DEEPEST
            + " deep; write the settings out plainly");
  }

  private InputException refusal(int at, String problem) {
    return new InputException(place.apply(line(at)) + problem);
  }

  private int line(int at) {
    return 1 + lineEnds(0, at);
  }

  private int lineEnds(int from, int to) {
    return (int) text.substring(from, to).chars().filter(symbol -> symbol == '\n').count();
  }
}
