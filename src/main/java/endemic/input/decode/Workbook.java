package endemic.input.decode;

import static endemic.input.problem.Problem.show;

import endemic.input.decode.Archive.Member;
import endemic.input.options.Option;
import endemic.input.problem.Problem;
import endemic.support.Formats;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An Excel workbook, in the usual or the Strict form of ECMA-376. Only the names of elements count,
 * since the two forms differ in their namespaces.
 */
final class Workbook {
  private static final int MAX_BYTES = 1 << 30;
  private static final int MOST_OFFERED = 8;
  private static final String INDEX = "xl/workbook.xml";
  private static final String OF_EDGES = "(?i)(edge|link|tie|contact)s?([ _-]?list)?";
  private static final String COMPANION =
      "(?i)read[ _-]?me|notes?|about|info|legend|codebook|metadata";
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final List<Member> members;

  /** The file of each part by the id of its link, and that of each sheet by the sheet's name. */
  private final Map<String, String> parts = new HashMap<>();

  private final Map<String, String> sheets = new LinkedHashMap<>();
  private final List<String> strings = new ArrayList<>();

  /** For each style of cell, whether it shows a number as a date. */
  private final List<Boolean> dateStyles = new ArrayList<>();

  /** The formats 14 to 22 are dates and times, as are own ones with a day, a year or an hour. */
  private final Set<String> dateFormats =
      new HashSet<>(List.of("14", "15", "16", "17", "18", "19", "20", "21", "22"));

  private LocalDate dayZero = LocalDate.of(1899, 12, 30);

  /** A sheet as CSV, and the names of the workbook's other sheets that hold anything. */
  record Sheet(String name, byte[] csv, List<String> others) {}

  Workbook(List<Member> members) {
    this.members = members;
  }

  static boolean isAmong(List<Member> members) {
    return members.stream().anyMatch(member -> member.name().equals(INDEX));
  }

  /**
   * The wanted sheet, or else the only one with cells beside any notes, or the only one named as
   * edges are.
   */
  Sheet sheet(Optional<String> wanted) throws IOException {
    Map<String, String> filled = filledSheets();
    List<String> tables =
        filled.keySet().stream().filter(name -> !name.matches(COMPANION)).toList();
    Predicate<String> standsOut =
        name -> filled.size() == 1 || name.matches(OF_EDGES) || tables.equals(List.of(name));
    Predicate<String> fits = wanted.isPresent() ? wanted.get()::equalsIgnoreCase : standsOut;
    List<String> fitting = filled.keySet().stream().filter(fits).toList();
    if (fitting.size() == 1) {
      // The mark of UTF-8 overrules any character set that the user has named.
      byte[] csv = ("\uFEFF" + filled.remove(fitting.get(0))).getBytes(StandardCharsets.UTF_8);
      return new Sheet(fitting.get(0), csv, List.copyOf(filled.keySet()));
    }
    String lacking = wanted.map(name -> ", but none in " + show(name)).orElse("");
    Problem problem =
        Problem.ofFile("has cells in " + Formats.count(filled.size(), "sheet") + lacking);
    filled.keySet().stream()
        .limit(MOST_OFFERED)
        .forEach(name -> problem.offer(Option.SHEET, Problem.quoted(name), "to read that sheet"));
    throw problem.or("save the one table as CSV");
  }

  /** Each sheet that has cells as CSV, by its name. */
  private Map<String, String> filledSheets() throws IOException {
    Stream<Member> xml = members.stream().filter(part -> part.name().endsWith(".xml"));
    checkSize(xml.mapToDouble(Member::bytes).sum());
    Map<String, String> filled = new LinkedHashMap<>();
    try {
      readIndex();
      for (Map.Entry<String, String> sheet : sheets.entrySet()) {
        Worksheet cells = new Worksheet(this);
        read(sheet.getValue(), cells::visit);
        cells.csv().ifPresent(csv -> filled.put(sheet.getKey(), csv));
      }
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new IOException("the workbook is malformed", e);
    }
    return filled;
  }

  /** Reads all that the sheets share: their names, the strings and the styles. */
  private void readIndex() throws IOException {
    List<Element> links = new ArrayList<>();
    read("xl/_rels/workbook.xml.rels", links::add);
    for (Element link : links) {
      String target = link.get("Target", "");
      String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
      parts.put(link.get("Id", ""), part);
      if (link.get("Type", "").matches(".*/(sharedStrings|styles)")) {
        read(part, this::visit);
      }
    }
    read(INDEX, this::visit);
  }

  private void visit(Element element) {
    switch (element.name()) {
      case "sheet" ->
          sheets.put(
              element.get("name", ""), parts.getOrDefault(element.get("id", "?"), "a sheet"));
      case "si" -> strings.add(richText(element));
      case "workbookPr" -> {
        if (element.get("date1904", "").matches("1|true")) {
          dayZero = LocalDate.of(1904, 1, 1);
        }
      }
      case "numFmt" -> {
        String code =
            element.get("formatCode", "").replaceAll("\"[^\"]*+\"|\\[[^]]*+]|[\\\\_*].", "");
        if (code.matches("(?is).*[dyh].*")) {
          dateFormats.add(element.get("numFmtId", ""));
        }
      }
      case "cellXfs" ->
          element
              .children()
              .forEach(style -> dateStyles.add(dateFormats.contains(style.get("numFmtId", ""))));
      default -> {}
    }
  }

  private void read(String part, Consumer<Element> visitor) throws IOException {
    try (Reader in =
        new TextDecoder(new BufferedInputStream(Archive.open(members, part)), Optional.empty())) {
      XmlReader.read(in, "", Set.of("sheets", "numFmts", "sheetData", "mergeCells"), visitor);
    }
  }

  String string(int index) {
    return strings.get(index);
  }

  /** The day from which a cell of this style counts, if it shows a date. */
  Optional<LocalDate> dayZero(int style) {
    return Optional.of(dayZero).filter(day -> style < dateStyles.size() && dateStyles.get(style));
  }

  /** The runs of a string, without the aids to its pronunciation. */
  static String richText(Element string) {
    List<Element> pieces = new ArrayList<>(string.children("t"));
    string.children("r").forEach(run -> pieces.addAll(run.children("t")));
    String text = pieces.stream().map(Element::text).collect(Collectors.joining());
    return ESCAPE
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  static void checkSize(double bytes) {
    if (bytes > MAX_BYTES) {
      throw Problem.ofFile(
          "unpacks to more than the limit of 1 GiB for a workbook; save the sheet of edges as CSV");
    }
  }
}
