package endemic.report.canvas;

import static org.apache.commons.text.StringEscapeUtils.escapeXml10;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Text set as a physicist would write it: a lone letter is in italics, and {@code λ_c}, {@code
 * k_max}, {@code N^-0.5} and {@code k^{1 − γ}} get their scripts. An underscore within a name such
 * as {@code my_network} or {@code a_b.txt} stays an underscore.
 */
public record MathLabel(List<Span> spans) {
  /** The size of a script, in units of the font size. */
  static final double SCRIPT_SIZE = 0.75;

  /** From here on, Unicode has the square characters of East Asia, and pictures. */
  private static final int FIRST_WIDE = 0x2E80;

  private static final String LETTER = "[A-Za-z\\p{IsGreek}ℓ]\\p{M}?";
  private static final String LONE_LETTER = "(?<![\\p{L}\\p{M}_'’.\\\\])" + LETTER;
  private static final String WORD_END = "(?![\\p{L}\\p{Nd}_]|\\.\\p{L})";
  private static final String GROUP = "\\{[^{}]+}";
  private static final String SUBSCRIPT = "_(?<sub>" + GROUP + "|[\\p{L}\\p{Nd}]+" + WORD_END + ")";
  private static final String POWER =
      "\\((?:[^()]|\\([^()]*\\)){1,80}\\)|[-−]?(?:\\d+(?:\\.\\d+)?|\\p{L}+)";
  private static final Pattern SHORTHAND =
      Pattern.compile("(?<=" + LONE_LETTER + ")(?:[₀-₉ₐ-ₜ]+|(?<=λ)c\\d?(?!\\p{L}))");
  private static final Pattern NOTATION =
      Pattern.compile(
          String.join(
              "|",
              "(?<base>" + LONE_LETTER + "|[⟩)])" + SUBSCRIPT,
              "(?<=\\S)\\^(?<sup>" + GROUP + "|" + POWER + ")",
              "(?![aA] )(?<variable>" + LONE_LETTER + ")" + WORD_END));

  /** Where a span stands. */
  enum Level {
    BASE(0),
    SUB(0.22),
    SUP(-0.4);

    /** How far below the baseline, in units of the font size. */
    final double drop;

    Level(double drop) {
      this.drop = drop;
    }

    double size() {
      return this == BASE ? 1 : SCRIPT_SIZE;
    }
  }

  /** A run of text in one style. */
  record Span(String text, Level level, boolean italic) {
    double width() {
      return level.size() * text.codePoints().mapToDouble(MathLabel::advance).sum();
    }
  }

  public static MathLabel of(String written) {
    String text = spelledOut(written);
    List<Span> spans = new ArrayList<>();
    Matcher match = NOTATION.matcher(text);
    int done = 0;
    while (match.find()) {
      spans.add(new Span(text.substring(done, match.start()), Level.BASE, false));
      if (match.group("sub") != null) {
        spans.add(symbol(match.group("base"), Level.BASE));
        spans.add(symbol(unwrapped(match.group("sub")), Level.SUB));
      } else if (match.group("sup") != null) {
        spans.add(symbol(unwrapped(match.group("sup")).replace('-', '−'), Level.SUP));
      } else {
        spans.add(symbol(match.group("variable"), Level.BASE));
      }
      done = match.end();
    }
    spans.add(new Span(text.substring(done), Level.BASE, false));
    return new MathLabel(spans.stream().filter(span -> !span.text.isEmpty()).toList());
  }

  /** A user's name for something, in which nothing is notation. */
  public static MathLabel verbatim(String text) {
    return new MathLabel(List.of(new Span(text, Level.BASE, false)));
  }

  /** This label in at most so many font sizes. It loses its middle: names differ at their ends. */
  public MathLabel within(double room) {
    if (width() <= room) {
      return this;
    }
    List<Span> characters =
        spans.stream()
            .flatMap(
                span ->
                    span.text
                        .codePoints()
                        .mapToObj(
                            one -> new Span(Character.toString(one), span.level, span.italic)))
            .toList();
    Span ellipsis = new Span("…", Level.BASE, false);
    List<Span> kept = new ArrayList<>(List.of(ellipsis));
    double left = room - ellipsis.width();
    for (int taken = 0; ; taken++) {
      boolean fromStart = taken % 2 == 0;
      Span next = characters.get(fromStart ? taken / 2 : characters.size() - 1 - taken / 2);
      left -= next.width();
      if (left < 0) {
        return merged(kept);
      }
      kept.add(fromStart ? taken / 2 : taken / 2 + 2, next);
    }
  }

  private static MathLabel merged(List<Span> pieces) {
    List<Span> spans = new ArrayList<>();
    for (Span piece : pieces) {
      int last = spans.size() - 1;
      if (last >= 0
          && spans.get(last).level == piece.level
          && spans.get(last).italic == piece.italic) {
        spans.set(last, new Span(spans.get(last).text + piece.text, piece.level, piece.italic));
      } else {
        spans.add(piece);
      }
    }
    return new MathLabel(spans);
  }

  /** Rewrites {@code kₐ} and {@code λc1} with underscores: many fonts lack Unicode's subscripts. */
  private static String spelledOut(String text) {
    return SHORTHAND
        .matcher(text)
        .replaceAll(
            script -> "_{" + Normalizer.normalize(script.group(), Normalizer.Form.NFKC) + "}");
  }

  private static Span symbol(String text, Level level) {
    return new Span(text, level, text.matches(LETTER));
  }

  private static String unwrapped(String script) {
    boolean wrapped = script.startsWith("{") || script.startsWith("(");
    return wrapped ? script.substring(1, script.length() - 1) : script;
  }

  /** A generous estimate for Helvetica, in units of the font size. It needs no installed font. */
  public double width() {
    return spans.stream().mapToDouble(Span::width).sum();
  }

  private static double advance(int character) {
    if (" .,:;'!|/()[]-fijlrtI".indexOf(character) >= 0) {
      return 0.3;
    }
    if ("mwMW%@…—".indexOf(character) >= 0 || character >= FIRST_WIDE) {
      return 1;
    }
    return Character.isUpperCase(character) || "жмфшщыюψω".indexOf(character) >= 0 ? 0.76 : 0.57;
  }

  /** As matplotlib reads it: symbols and scripts between dollar signs, and the rest plain. */
  public String tex() {
    StringBuilder tex = new StringBuilder();
    boolean inMath = false;
    for (Span span : spans) {
      boolean math = span.italic || span.level != Level.BASE;
      String upright = span.text.replaceAll("[\\\\^]", "").replaceAll("[ $%#_{}]", "\\\\$0");
      String symbol = span.italic ? span.text : "\\mathrm{" + upright + "}";
      tex.append(math == inMath ? "" : "$")
          .append(
              switch (span.level) {
                case BASE -> math ? "{" + symbol + "}" : span.text.replace("$", "\\$");
                case SUB -> "_{" + symbol + "}";
                case SUP -> "^{" + symbol + "}";
              });
      inMath = math;
    }
    return tex.append(inMath ? "$" : "").toString();
  }

  public String html() {
    StringBuilder html = new StringBuilder();
    for (Span span : spans) {
      String text = span.italic ? "<i>" + escapeXml10(span.text) + "</i>" : escapeXml10(span.text);
      html.append(
          switch (span.level) {
            case BASE -> text;
            case SUB -> "<sub>" + text + "</sub>";
            case SUP -> "<sup>" + text + "</sup>";
          });
    }
    return html.toString();
  }
}
