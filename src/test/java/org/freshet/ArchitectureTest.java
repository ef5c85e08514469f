package org.freshet;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the code to the layout in docs/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.freshet");

    /** From the ground up. A package uses only those on lower floors. */
    private static final List<Set<String>> FLOORS = List.of(
            Set.of("message"),
            Set.of("series", "distribution"),
            Set.of("graphical"),
            Set.of("estimate"),
            Set.of("band", "mixed", "drought", "bulletin17c", "screening", "goodness", "design", "importer", "bayes"),
            Set.of("region", "extension", "threshold", "trend"),
            Set.of("analysis", "chart"),
            Set.of("paper", "export"),
            Set.of("settings"),
            Set.of("presentation"),
            Set.of("study"),
            Set.of("report"),
            Set.of("batch"),
            Set.of("ui", "cli"),
            Set.of(""));

    @Test
    void eachPackageUsesOnlyThoseBelowIt() {
        List<String> upward = CODE.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> use.getTargetClass().getPackageName().startsWith("org.freshet"))
                .filter(use -> !part(use.getOriginClass()).equals(part(use.getTargetClass())))
                .filter(use -> floor(use.getTargetClass()) >= floor(use.getOriginClass()))
                .map(Object::toString)
                .toList();
        assertThat(upward).isEmpty();
    }

    @Test
    void modelViewAndControllerHaveNoCycle() {
        slices().matching("org.freshet.ui.(*)..").should().beFreeOfCycles().check(CODE);
    }

    @Test
    void onlyTheWindowUsesJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.freshet.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(CODE);
    }

    @Test
    void onlyWhatDrawsUsesJFreeChart() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.freshet.chart..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.jfree..")
                .check(CODE);
    }

    @Test
    void nothingReachesForTheNetwork() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.net\\.(http\\..*|.*Socket|.*Connection|InetAddress)"
                        + "|java\\.nio\\.channels\\..*SocketChannel")
                .check(CODE);
    }

    @Test
    void drawingAndExportKnowNoAnalysis() {
        noClasses()
                .that()
                .resideInAnyPackage("org.freshet.chart..", "org.freshet.paper..", "org.freshet.export..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.freshet.analysis..")
                .check(CODE);
    }

    @Test
    void batchesAndReportsNameNoAnalysis() {
        noClasses()
                .that()
                .resideInAnyPackage("org.freshet.batch..", "org.freshet.report..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("org\\.freshet\\.presentation\\.(?!record)\\w+\\..*")
                .check(CODE);
    }

    @Test
    void noClassNameIsUsedTwice() {
        assertThat(CODE.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .doesNotHaveDuplicates();
    }

    /** A study's {@code CommandText} is the one exception: writing commands out is its job. */
    @Test
    void onlyTheCommandLineNamesOptions() throws IOException {
        Pattern option = Pattern.compile("[\"( ]--(?!help)[a-z]");
        List<Path> naming = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (!file.getParent().endsWith("cli")
                        && option.matcher(Files.readString(file)).find()) {
                    naming.add(file.getFileName());
                }
            }
        }
        assertThat(naming).containsExactly(Path.of("CommandText.java"));
    }

    private static String part(JavaClass type) {
        return type.getPackageName().replaceFirst("org\\.freshet\\.?([^.]*).*", "$1");
    }

    private static int floor(JavaClass type) {
        return IntStream.range(0, FLOORS.size())
                .filter(floor -> FLOORS.get(floor).contains(part(type)))
                .findFirst()
                .orElseThrow(() -> new AssertionError(type.getPackageName() + " has no floor"));
    }
}
