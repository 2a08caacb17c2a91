package endemic;

import static org.assertj.core.api.Assertions.assertThat;

import endemic.run.Studies;
import endemic.settings.Settings;
import endemic.settings.SweepPoint;
import endemic.study.DirectRun;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The links of the manual, and the pages that code and settings name. */
class ManualTest {
  private static final Path README = Path.of("README.md");
  private static final Path DOCS = Path.of("docs");
  private static final Pattern CODE_BLOCK = Pattern.compile("(?ms)^```.*?^```");
  private static final Pattern LINK = Pattern.compile("(?:]\\(|<img src=\")(?!https?:)([^)\"]+)");
  private static final Pattern EXPERIMENT = Pattern.compile("(?ms)^```hocon\\n(.*?)^```");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.+)$");
  private static final Pattern NAMED_PAGE = Pattern.compile("(docs/[\\w-]+\\.md(?:#[\\w-]+)?)");

  @Test
  void everyLinkAndAnchorResolves() throws IOException {
    List<Path> pages = new ArrayList<>(pages());
    pages.addAll(List.of(README, Path.of("CHANGELOG.md")));
    List<String> broken = new ArrayList<>();
    for (Path page : pages) {
      broken.addAll(broken(page, page, matches(LINK, prose(page))));
    }
    assertThat(broken).isEmpty();
  }

  @Test
  void everyPageThatCodeOrSettingsNameExists() throws IOException {
    List<String> broken = new ArrayList<>();
    for (Path file : files("application.conf", "experiments", "src/main", "tools")) {
      String bytes = Files.readString(file, StandardCharsets.ISO_8859_1);
      broken.addAll(broken(file, README, matches(NAMED_PAGE, bytes)));
    }
    assertThat(broken).isEmpty();
  }

  @Test
  void theReadmeListsEveryPage() throws IOException {
    assertThat(matches(LINK, prose(README)).stream().map(Path::of))
        .contains(DOCS.resolve("guide.md"))
        .containsAll(pages());
  }

  /** The links of a file that lead nowhere, when they are followed from {@code base}. */
  private static List<String> broken(Path file, Path base, List<String> links) throws IOException {
    List<String> broken = new ArrayList<>();
    for (String link : links) {
      String[] parts = link.split("#", 2);
      Path target = parts[0].isEmpty() ? base : base.resolveSibling(parts[0]);
      if (!Files.exists(target) || (parts.length > 1 && !anchors(target).contains(parts[1]))) {
        broken.add(file + ": " + link);
      }
    }
    return broken;
  }

  /** As GitHub makes them of the headings. */
  private static List<String> anchors(Path page) throws IOException {
    return matches(HEADING, prose(page)).stream()
        .map(heading -> heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N} _-]", ""))
        .map(words -> words.replace(' ', '-'))
        .toList();
  }

  private static String prose(Path page) throws IOException {
    return CODE_BLOCK.matcher(Files.readString(page)).replaceAll("");
  }

  private static List<String> matches(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(match -> match.group(1)).toList();
  }

  private static List<Path> pages() throws IOException {
    return files(DOCS.toString()).stream().filter(file -> file.toString().endsWith(".md")).toList();
  }

  private static List<Path> files(String... roots) throws IOException {
    List<Path> files = new ArrayList<>();
    for (String root : roots) {
      try (Stream<Path> tree = Files.walk(Path.of(root))) {
        tree.filter(Files::isRegularFile)
            .filter(file -> !file.toString().contains("__pycache__"))
            .forEach(files::add);
      }
    }
    return files;
  }

  /** Each runs for a first stretch of work. The guide's have a test of their own. */
  @Test
  void theExperimentsOfTheManualRun() throws IOException {
    List<String> examples = new ArrayList<>();
    for (Path page : pages()) {
      examples.addAll(
          page.endsWith("guide.md") ? List.of() : matches(EXPERIMENT, Files.readString(page)));
    }
    examples.removeIf(example -> !example.contains("network"));
    assertThat(examples).hasSizeGreaterThan(12);
    for (String example : examples) {
      Settings settings = SweepPoint.allOf(Settings.parse(example)).get(0).settings();
      assertThat(DirectRun.takeMoreThan(10, List.of(Studies.experiment(settings))))
          .as(example)
          .isEqualTo(!example.contains("sis-theory"));
    }
  }
}
