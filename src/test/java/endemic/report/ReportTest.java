package endemic.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import endemic.estimate.Estimate;
import endemic.report.chart.PlotTest;
import endemic.results.Conclusion;
import endemic.results.Figure;
import endemic.results.Figure.Axis;
import endemic.results.Figure.Series;
import endemic.results.Results;
import endemic.results.Table;
import endemic.results.Threshold;
import endemic.settings.Settings;
import endemic.study.MethodsText;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  private static final String MARKUP =
      "</script><em id=\"user\">my_net & 'co'</em><!-- {{seed}} Žluť";
  private static final Figure SMALL =
      Samples.linear("small", Samples.points("data", Samples.grid(1, 3, 3), x -> x / 3, 0.1));

  @TempDir Path directory;

  private final Map<String, String> environment = new HashMap<>();

  private Document page() throws IOException {
    return Jsoup.parse(directory.resolve("report.html"));
  }

  private List<String> files(Path root) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> root.relativize(file).toString().replace('\\', '/'))
          .sorted()
          .toList();
    }
  }

  @Test
  void leadsWithTheAnswerAndHoldsAllThatRepeatsTheRun() throws IOException {
    ReportContent content = Samples.reportContent(List.of(SMALL));
    assertThat(Samples.write(directory, content)).isEmpty();
    assertThat(files(directory))
        .contains("figures/small.pdf", "figures/small.png", "figures/small.svg", "report.html");
    Document page = page();
    assertThat(page.select("#figures figcaption a").eachText())
        .containsExactly("small.pdf", "small.svg", "small.png");
    assertThat(page.select("#abbreviations").text())
        .contains("HMF is heterogeneous mean-field theory")
        .doesNotContain("QMF");
    assertThat(new ObjectMapper().readTree(directory.resolve("figures/figures.json").toFile()))
        .map(figure -> figure.get("name").asText())
        .containsExactly("small", "degree-distribution");
    assertThat(page.select("section").eachAttr("id"))
        .containsExactly("answer", "figures", "network", "method", "repeat");
    assertThat(page.select(".headline .value").eachText()).containsExactly("λc = 0.0860 ± 0.0010");
    assertThat(page.select("#warnings li").eachText()).isEqualTo(content.results().warnings());
    assertThat(page.select("#thresholds tbody tr").eachAttr("class"))
        .containsExactly("measured", "measured", "predicted");
    assertThat(page.select("#method li").eachText()).isEqualTo(content.methods().references());
    assertThat(page.select("#repeat").text()).contains("endemic 0.1.0 with seed 42");
    assertThat(Settings.parse(page.expectFirst("#settings").wholeText()).values())
        .isEqualTo(content.settings().values());
    assertThat(page.select("#unfinished")).isEmpty();
    JsonNode series =
        new ObjectMapper().readTree(page.expectFirst(".chart").attr("data-chart")).at("/series/0");
    assertThat(series.get("y").toString()).isEqualTo("[0.33333333,0.66666667,1]");
    assertThat(series.get("error").toString()).isEqualTo("[0.0333,0.0667,0.1]");
  }

  @Test
  void equalRunsGiveEqualBytesInAnyLocale() throws IOException {
    ReportContent content = Samples.reportContent(Samples.typical().subList(0, 2));
    Samples.write(directory.resolve("a"), content);
    Locale locale = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("ar-EG"));
    try {
      Samples.write(directory.resolve("b"), content);
    } finally {
      Locale.setDefault(locale);
    }
    assertThat(files(directory.resolve("a")))
        .hasSize(11)
        .allSatisfy(
            file ->
                assertThat(directory.resolve("b/" + file))
                    .hasSameBinaryContentAs(directory.resolve("a/" + file)));
  }

  @Test
  void worksBeforeAnythingIsKnown() throws IOException {
    ReportContent full = Samples.reportContent(List.of());
    Results none = new Results(List.of(), List.of(), List.of(), List.of(), List.of());
    assertThat(
            Samples.write(
                directory,
                new ReportContent(
                    "new",
                    false,
                    "1",
                    full.settings(),
                    full.methods(),
                    "",
                    List.of(),
                    none,
                    List.of())))
        .isEmpty();
    assertThat(page().select("#answer").text())
        .contains("not finished", "No threshold has been measured so far");
    assertThat(page().select("table, #warnings, figure")).isEmpty();
  }

  @Test
  void longListsAreCutAndSaySo() throws IOException {
    List<Threshold> rows =
        IntStream.rangeClosed(1, 10_000)
            .mapToObj(i -> Threshold.measured(i, 1, "p_c", new Estimate(0.5, 0.1), ""))
            .toList();
    Results results =
        new Results(
            List.of(), rows, Collections.nCopies(10_000, "Too short."), List.of(), List.of());
    assertThat(Samples.write(directory, Samples.reportContent(results, true))).isEmpty();
    assertThat(page().select("#thresholds tbody tr")).hasSize(500);
    assertThat(page().select("#answer").text())
        .contains("N = 10,000", "10,000 warnings", "9,500 more rows", "9,494 more");
  }

  private static ReportContent withMarkup() {
    Series series = Samples.points(MARKUP + "\0\uD800", Samples.grid(1, 2, 2), x -> x, 0.1);
    Figure figure =
        new Figure("marked", MARKUP, Axis.linear(MARKUP), Axis.log(MARKUP), List.of(series));
    Threshold row = Threshold.measured(5, 1, MARKUP, Estimate.UNKNOWN, MARKUP);
    List<Figure> figures = Stream.concat(Stream.of(figure), PlotTest.figures()).toList();
    Results results =
        new Results(
            List.of(new Table(MARKUP, List.of(MARKUP), List.of())),
            List.of(row),
            List.of(MARKUP),
            figures,
            List.of());
    Settings settings = Settings.parse("").with("network.path", MARKUP);
    return new ReportContent(
        MARKUP,
        true,
        MARKUP,
        settings,
        new MethodsText(MARKUP, MARKUP, List.of(MARKUP)),
        MARKUP,
        List.of(),
        results,
        List.of());
  }

  @Test
  void usersTextStaysText() throws Exception {
    assertThat(Samples.write(directory, withMarkup())).isEmpty();
    Document page = page();
    assertThat(page.select("em")).isEmpty();
    assertThat(page.select("script")).hasSize(2);
    assertThat(page.select("h1, #warnings li, td.note, #method li").eachText())
        .hasSize(4)
        .containsOnly(MARKUP);
    assertThat(Settings.parse(page.expectFirst("#settings").wholeText()).text("network.path"))
        .isEqualTo(MARKUP);
    var svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(directory.resolve("figures/marked.svg").toFile());
    assertThat(svg.getElementsByTagName("em").getLength()).isZero();
    assertThat(svg.getElementsByTagName("title").item(0).getTextContent()).isEqualTo(MARKUP);
  }

  @Test
  void oneFailureCostsNothingElse() throws IOException {
    Figure ragged =
        Samples.linear("ragged", Series.line("", new double[] {1, 2}, new double[] {1}));
    List<String> problems =
        Samples.write(
            directory,
            Samples.reportContent(List.of(ragged, Samples.linear("../out"), SMALL, SMALL)));
    assertThat(problems)
        .map(problem -> problem.substring(0, problem.indexOf(':')))
        .containsExactly(
            "Could not draw the figure ../out",
            "Could not draw the figure ragged",
            "Could not draw the figure small");
    assertThat(files(directory))
        .filteredOn(file -> !file.contains("degree-distribution"))
        .containsExactly(
            "figures/figures.json",
            "figures/small.pdf",
            "figures/small.png",
            "figures/small.svg",
            "report.html");
    assertThat(page().select(".problem").eachText()).isEqualTo(problems);
    assertThat(page().select("#figures figcaption a").eachText())
        .containsExactly("small.pdf", "small.svg", "small.png");
  }

  @Test
  void withoutAwtTheSvgFilesAndThePageAreStillWritten() throws Exception {
    Path out = directory.resolve("out");

    String said = writeSamples(out, "--limit-modules", "java.base,java.logging");
    assertThat(said).containsOnlyOnce("Could not").contains("as PDF and PNG");
    assertThat(files(out))
        .hasSize(7)
        .contains("report.html", "figures/prevalence.svg")
        .noneMatch(file -> file.endsWith(".png"));
  }

  @Test
  void withoutInstalledFontsEveryFileIsTheSame() throws Exception {
    Path bare = directory.resolve("bare");
    Path noFonts = Files.writeString(directory.resolve("fonts.conf"), "<fontconfig/>");
    environment.put("FONTCONFIG_FILE", noFonts.toString());
    assertThat(writeSamples(bare)).isEmpty();
    Samples.write(directory.resolve("here"), Samples.reportContent(Samples.typical()));
    assertThat(files(bare))
        .hasSize(17)
        .allSatisfy(
            file ->
                assertThat(bare.resolve(file))
                    .hasSameBinaryContentAs(directory.resolve("here/" + file)));
  }

  /** Writes the typical report in another JVM, and returns its problems. */
  private String writeSamples(Path out, String... options) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    Collections.addAll(command, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");
    Collections.addAll(command, options);
    String classPath = System.getProperty("java.class.path");
    Collections.addAll(command, "-cp", classPath, Samples.class.getName(), out.toString());
    return run(command);
  }

  @Test
  void aStudyWithoutThresholdsLeadsWithWhatItMeasured() throws IOException {
    List<Conclusion> found =
        List.of(
            Conclusion.measured(10, "ρ at t = 9", new Estimate(0.75, 0.01), ""),
            Conclusion.measured(99, "ρ at t = 9", new Estimate(0.25, 0.01), ""),
            Conclusion.verdict(0, "Large sizes", "it dies out"));
    Results results = new Results(List.of(), List.of(), List.of(), List.of(), found);
    Samples.write(directory, Samples.reportContent(results, true));
    assertThat(page().select(".headline").eachText())
        .containsExactly("ρ at t = 9: 0.250 ± 0.010 N = 99", "Large sizes: it dies out all sizes");
    assertThat(page().select("#conclusions tbody tr")).hasSize(3);
    assertThat(page().select("#answer").text()).doesNotContain("no threshold");
  }

  @Test
  void aSweepLeadsWithItsFigureAndGivesEachRowItsValues() throws IOException {
    List<Threshold> rows =
        Stream.of("7", "8")
            .map(seed -> Samples.thresholds().get(1).at(Map.of("seed", seed)))
            .toList();
    Figure leading = Samples.linear("sweep-threshold", SMALL.series().get(0));
    Results results = new Results(List.of(), rows, List.of(), List.of(leading, SMALL), List.of());
    Samples.write(directory, Samples.reportContent(results, true));
    Document page = page();
    assertThat(page.select("#answer img").eachAttr("alt")).containsExactly("sweep-threshold");
    assertThat(page.select("#figures img").eachAttr("alt")).containsExactly("small");
    assertThat(page.select(".headline")).isEmpty();
    assertThat(page.select("#thresholds tr > :first-child").eachText())
        .containsExactly("seed", "7", "8");
    assertThat(page.select("#repeat p").text()).doesNotContain("seed");
  }

  /** The page's policy forbids requests, so that any attempt is an error on the console. */
  @Test
  void chromiumDrawsEveryChartWithASilentConsole() throws Exception {
    Optional<Path> chromium =
        Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
            .map(folder -> Path.of(folder, "chromium"))
            .filter(Files::isExecutable)
            .findFirst();
    assumeTrue(chromium.isPresent(), "chromium is not on the PATH");
    Samples.write(directory, withMarkup());
    List<String> command =
        new ArrayList<>(
            List.of(chromium.get().toString(), "--user-data-dir=" + directory.resolve("profile")));
    Collections.addAll(
        command,
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync");
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    Collections.addAll(
        command,
        "--enable-logging=stderr",
        "--dump-dom",
        directory.resolve("report.html").toUri().toString());
    Document drawn = Jsoup.parse(run(command));
    assertThat(Files.readString(directory.resolve("stderr"))).doesNotContain("CONSOLE");
    assertThat(drawn.select(".chart.live .uplot canvas")).hasSize(13);
    assertThat(drawn.select(".chart img").eachAttr("alt")).containsExactly("empty");
    assertThat(drawn.select("em")).isEmpty();
    assertThat(drawn.expectFirst(".x-title").text()).isEqualTo(MARKUP);
  }

  /** Runs a program to its end, and returns its standard output. */
  private String run(List<String> command) throws Exception {
    Path out = directory.resolve("stdout");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectOutput(out.toFile())
            .redirectError(directory.resolve("stderr").toFile());
    builder.environment().putAll(environment);
    Process process = builder.start();
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
      assertThat(process.exitValue()).as(Files.readString(directory.resolve("stderr"))).isZero();
      return Files.readString(out);
    } finally {
      process.destroyForcibly();
    }
  }

  @Test
  void aLongNoteStandsOnceAboveTheFigures() throws IOException {
    String remark = "the disease persists on one hub alone and never reaches the other nodes";
    List<Threshold> rows =
        Stream.of(10, 99)
            .map(
                nodes ->
                    Threshold.measured(
                        nodes, 1, "lambda_c", new Estimate(1, 0.1), "weights ignored; " + remark))
            .toList();
    List<String> warnings = List.of("N = 99, lambda_c: " + remark + ".");
    Samples.write(
        directory,
        Samples.reportContent(new Results(List.of(), rows, warnings, List.of(), List.of()), true));

    assertThat(page().select("#answer").text()).containsOnlyOnce(remark);
    assertThat(page().select(".headline").text()).contains(remark);
    assertThat(page().select("td.note").eachText())
        .hasSize(2)
        .containsOnly("weights ignored; the disease persists on … as above");
  }
}
