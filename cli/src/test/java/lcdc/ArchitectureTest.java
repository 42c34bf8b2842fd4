package lcdc;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.List;
import java.util.regex.Pattern;
import lcdc.testing.Needs;
import org.junit.jupiter.api.Test;

/** Holds the code to docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .withImportOption(file -> isMain(file.asURI().toString()))
          .importPackages("lcdc");

  @Test
  void aPackageUsesOnlyThoseAboveItInTheTable() throws IOException {
    List<String> layers =
        Pattern.compile("(?m)^\\| `(lcdc\\.\\w+)`")
            .matcher(Files.readString(Needs.PROJECT.resolve("docs/architecture.md")))
            .results()
            .map(row -> row.group(1))
            .toList();

    assertThat(MAIN.stream().map(ArchitectureTest::layerOf)).hasSameElementsAs(layers);
    for (int i = 0; i < layers.size() - 1; i++) {
      noClasses()
          .that()
          .resideInAPackage(layers.get(i) + "..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(
              layers.stream().skip(i + 1).map(layer -> layer + "..").toArray(String[]::new))
          .check(MAIN);
    }
  }

  @Test
  void noPackagesDependOnEachOther() {
    slices().matching("lcdc.(**)").should().beFreeOfCycles().check(MAIN);
  }

  @Test
  void thePlannerDoesNotUseTheEmulatorThatChecksIt() {
    noClasses()
        .that()
        .resideInAPackage("lcdc.plan..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("lcdc.emulator..")
        .check(MAIN);
  }

  @Test
  void onlyOneClassLoadsTheLibraryThatLaysOutCharts() {
    noClasses()
        .that()
        .haveNameNotMatching(".*\\.Arrangement(\\$.*)?")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.eclipse..", "com.google.common..")
        .check(MAIN);
  }

  @Test
  void onlyCommandsKnowOfPicocli() {
    noClasses()
        .that()
        .resideOutsideOfPackage("lcdc.command..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("picocli..")
        .check(MAIN);
  }

  @Test
  void onlyCommandsKnowOfTheProcessAndTheDefaultFileSystem() {
    noClasses()
        .that()
        .resideOutsideOfPackages("lcdc.command..", "lcdc.build")
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .orShould()
        .callMethod(Path.class, "of", String.class, String[].class)
        .orShould()
        .dependOnClassesThat()
        .belongToAnyOf(Paths.class, FileSystems.class)
        .check(MAIN);
  }

  /** Tests share their packages, and perhaps their folder, with the code that they test. */
  private static boolean isMain(String classFile) {
    String source = classFile.replaceFirst(".*/(lcdc/[^$.]*).*", "src/main/java/$1.java");
    return List.of("cli", "font-tools").stream()
        .anyMatch(module -> Files.exists(Needs.PROJECT.resolve(module).resolve(source)));
  }

  private static String layerOf(JavaClass type) {
    return type.getPackageName().replaceFirst("(lcdc\\.\\w+).*", "$1");
  }
}
