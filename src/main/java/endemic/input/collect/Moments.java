package endemic.input.collect;

import static endemic.input.problem.Problem.show;

import endemic.input.cells.CellValues;
import endemic.input.problem.Problem;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Reads a time: a number, or a date as seconds since 1970, in UTC unless it names its offset. */
public final class Moments {
  private static final DateTimeFormatter ISO = format("uuuu-M-d");
  private static final List<DateTimeFormatter> OTHERS =
      Stream.of("uuuu/M/d", "d.M.uuuu", "d/M/uuuu", "M/d/uuuu", "d MMM uuuu")
          .map(Moments::format)
          .toList();

  private Moments() {}

  private static DateTimeFormatter format(String date) {
    return new DateTimeFormatterBuilder()
        .appendPattern(date + "[['T'][' ']H:mm[:ss]")
        .appendFraction(ChronoField.NANO_OF_SECOND, 0, 9, true)
        .appendPattern("][XXX]")
        .parseDefaulting(ChronoField.HOUR_OF_DAY, 0)
        .parseDefaulting(ChronoField.OFFSET_SECONDS, 0)
        .toFormatter(Locale.ENGLISH)
        .withResolverStyle(ResolverStyle.STRICT);
  }

  /** NaN if the text is no time. A date whose day and month could be swapped is refused. */
  public static double of(String text) {
    if (CellValues.isNumber(text)) {
      return CellValues.weight(text);
    }
    double[] readings =
        (text.indexOf('-') == 4 ? Stream.of(ISO) : OTHERS.stream())
            .flatMapToDouble(format -> seconds(text, format))
            .distinct()
            .toArray();
    if (readings.length > 1) {
      throw new Problem(
          "has the date %s, whose day may be first or second; write dates as 2024-12-31",
          show(text));
    }
    return readings.length == 0 ? Double.NaN : readings[0];
  }

  private static DoubleStream seconds(String text, DateTimeFormatter format) {
    try {
      return DoubleStream.of(format.parse(text, Instant::from).toEpochMilli() / 1e3);
    } catch (DateTimeParseException e) {
      return DoubleStream.empty();
    }
  }
}
