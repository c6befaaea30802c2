package org.hebverify.housekeeping;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    /** Each package may use only those before it. */
    private static final List<String> LAYERS = List.of(
            "internal.base",
            "internal.formula",
            "internal.io",
            "problem",
            "solver",
            "claim",
            "internal.instance.truth",
            "internal.instance.family",
            "internal.instance.random",
            "internal.theorems.page",
            "internal.theorems.statement",
            "internal.theorems.parameters",
            "internal.theorems.run",
            "internal.theorems.catalogue",
            "internal.theorems.coq",
            "internal.suite.casefile",
            "internal.suite.judge",
            "internal.suite.search",
            "internal.suite.jqwik",
            "generator",
            "internal.suite.worstcase",
            "internal.suite.adversary",
            "internal.suite.job",
            "internal.report.chart",
            "internal.report",
            "internal.tool.data",
            "internal.tool.fit",
            "fit",
            "internal.tool.plan",
            "internal.tool.reproduce",
            "internal.tool.laws",
            "internal.tool.conform",
            "kit",
            "internal.cli");

    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.hebverify");

    private static String[] packages(Stream<String> layers) {
        return layers.map(layer -> "org.hebverify." + layer).toArray(String[]::new);
    }

    private static String[] packages(String... layers) {
        return packages(Stream.of(layers));
    }

    @Test
    void everyPackageHasALayer() {
        classes().should().resideInAnyPackage(packages(LAYERS.stream())).check(SOURCE);
    }

    @Test
    void packagesUseOnlyThoseBeforeThem() {
        for (int i = 0; i < LAYERS.size() - 1; i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(LAYERS.get(i)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(LAYERS.stream().skip(i + 1)))
                    .allowEmptyShould(true)
                    .check(SOURCE);
        }
    }

    @Test
    void problemsSolverAndClaimsUseNoLibrary() {
        classes()
                .that()
                .resideInAnyPackage(packages("internal.base", "problem", "solver", "claim", "internal.instance.family"))
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("java..", "org.jspecify..", "org.hebverify..", "")
                .check(SOURCE);
    }

    @ParameterizedTest
    @CsvSource({
        "net.jqwik.., internal.suite.jqwik generator kit",
        "org.ojalgo.., internal.instance.truth",
        "picocli.., internal.cli",
        "org.snakeyaml.., internal.theorems.page",
        "org.commonmark.., internal.theorems.page",
        "ch.obermuhlner.., internal.formula",
        "java.awt.., nowhere"
    })
    void librariesStayInTheirPackages(String library, String users) {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages(users.split(" ")))
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(SOURCE);
    }

    /** A slip in the solver would cancel out if a bound took its step sizes from the schedule that it judges. */
    @Test
    void claimsNeverReadTheSolversStages() {
        List<String> calls = SOURCE.stream()
                .filter(type -> type.getPackageName().matches(".*theorems.(statement|parameters|run|catalogue)"))
                .map(JavaClass::getMethodCallsFromSelf)
                .flatMap(Set::stream)
                .map(call -> call.getTarget().getName())
                .toList();
        assertThat(calls).contains("schedule").doesNotContain("stages");
    }
}
