package endemic;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaPackage;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import endemic.support.Internal;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {

  /** A package imports nothing from rows below its own. */
  private static final List<List<String>> ROWS =
      Stream.of(
              "support",
              "random estimate",
              "graph",
              "input model",
              "engine theory",
              "settings",
              "network",
              "results",
              "study",
              "store studies",
              "runtime",
              "report",
              "run",
              "api",
              "cli")
          .map(row -> List.of(row.split(" ", -1)))
          .toList();

  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("endemic");

  private static String[] packages(List<List<String>> rows) {
    return rows.stream()
        .flatMap(List::stream)
        .map(name -> "endemic." + name + "..")
        .toArray(String[]::new);
  }

  @Test
  void dataFlowsDownTheRows() {
    noClasses().should().resideOutsideOfPackages(packages(ROWS)).check(SOURCE);
    for (int row = 1; row < ROWS.size(); row++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(ROWS.subList(0, row)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(ROWS.subList(row, ROWS.size())))
          .check(SOURCE);
    }
  }

  @Test
  void noTwoPackagesImportEachOtherAtAnyDepth() {
    slices().matching("endemic.(**)").should().beFreeOfCycles().check(SOURCE);
  }

  @Test
  void everyPackageButTheApiIsMarkedInternal() {
    assertThat(
            SOURCE.getPackage("endemic").getSubpackagesInTree().stream()
                .filter(inner -> !inner.isAnnotatedWith(Internal.class))
                .map(JavaPackage::getName))
        .containsExactly("endemic.api");
  }

  @Test
  void onlyTheRuntimeKnowsAkka() {
    noClasses()
        .that()
        .resideOutsideOfPackage("endemic.runtime..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("akka..")
        .check(SOURCE);
  }

  @Test
  void theRuntimeKnowsNoParticularStudy() {
    noClasses()
        .that()
        .resideInAnyPackage("endemic.runtime..", "endemic.store..", "endemic.report..")
        .and()
        .resideOutsideOfPackage(
            "endemic.store.migration") // it turns the studies' old tasks into today's
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("endemic.studies..", "endemic.engine..")
        .check(SOURCE);
  }

  @Test
  void thePhysicsKnowsNoFiles() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "endemic.graph..",
            "endemic.model..",
            "endemic.engine..",
            "endemic.theory..",
            "endemic.estimate..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.nio.file..", "endemic.input..", "com.typesafe..")
        .check(SOURCE);
  }
}
