package endemic.bench;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import endemic.bench.PublishedValue.Difference;
import endemic.estimate.Estimate;
import endemic.results.Results;
import endemic.run.Run;
import endemic.settings.Settings;
import endemic.support.Formats;
import endemic.support.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Runs the papers' experiments, and sets their results beside {@code experiments/published.csv}.
 */
@Command(
    name = "tools/reproduce",
    mixinStandardHelpOptions = true,
    description =
        "Runs the quick variant of every figure, and compares it with the published numbers.")
public final class Reproduction implements Callable<Integer> {
  private static final Path EXPERIMENTS = Commands.HOME.resolve("experiments");

  @Parameters(
      paramLabel = "PART",
      description = "Only experiments whose path holds one of these, such as wei-wang or fig1.")
  private List<String> parts = List.of("");

  @Option(
      names = "--full",
      description = "Runs the papers' own sizes, which takes days of processor time. It resumes.")
  private boolean full;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where the runs go (default: ${DEFAULT-VALUE}).")
  private Path out = Path.of("results", "papers");

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Overrides a setting of every chosen experiment.")
  private List<String> overrides = new ArrayList<>();

  public static void main(String[] args) {
    System.exit(new CommandLine(new Reproduction()).execute(args));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    List<String> names = experiments();
    if (names.isEmpty()) {
      System.err.println("No paper's experiment in " + EXPERIMENTS + " matches " + parts + ".");
      return 2;
    }
    List<PublishedValue> published = PublishedValue.read(EXPERIMENTS.resolve("published.csv"));
    try {
      for (String name : names) {
        reproduce(name, published);
      }
    } catch (InputException e) {
      System.err.println(e.getMessage());
      return 2;
    }
    System.out.println("A value agrees within two joint standard errors: see docs/papers.md.");
    if (!full) {
      System.out.println("Quick variants are small, and no error includes the effect of that.");
    }
    return 0;
  }

  private void reproduce(String name, List<PublishedValue> published) throws InterruptedException {
    String variant = name + (full ? "" : ".quick");
    Settings settings = Settings.load(EXPERIMENTS.resolve(variant + ".conf"), overrides);
    Run run = new Run(settings, out.resolve(variant), Runtime.getRuntime().availableProcessors());
    Results results = run.execute(new Run.Listener() {}).results();
    System.out.println(out.resolve(variant).resolve("report.html"));
    published.stream()
        .filter(value -> value.experiment().equals(name))
        .collect(groupingBy(PublishedValue::what, LinkedHashMap::new, toList()))
        .forEach((what, claim) -> System.out.println("    " + what + ": " + judge(claim, results)));
  }

  /** The verdict on the values of one claim, and its grounds. */
  static String judge(List<PublishedValue> claim, Results results) {
    List<Difference> differences = claim.stream().map(one -> one.differenceIn(results)).toList();
    List<Estimate> estimates = differences.stream().map(Difference::estimate).toList();
    String grounds =
        differences.stream()
            .filter(one -> claim.size() == 1 || !one.estimate().isKnown())
            .map(Difference::text)
            .findFirst()
            .orElseGet(
                () ->
                    "χ² = %s for %d values"
                        .formatted(
                            Formats.significant(Verdict.chiSquare(estimates), 3), claim.size()));
    return Verdict.of(estimates).name().toLowerCase(Locale.ROOT) + "; " + grounds;
  }

  private List<String> experiments() throws IOException {
    try (Stream<Path> files = Files.walk(EXPERIMENTS)) {
      return files
          .map(file -> EXPERIMENTS.relativize(file).toString().replace('\\', '/'))
          .filter(name -> name.endsWith(".quick.conf") && parts.stream().anyMatch(name::contains))
          .map(name -> name.replace(".quick.conf", ""))
          .sorted()
          .toList();
    }
  }
}
