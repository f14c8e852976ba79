package org.yaccoon;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The rules that hold the packages together. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.yaccoon");

    private static void forbid(String from, String to) {
        noClasses()
                .that()
                .resideInAPackage("org.yaccoon." + from)
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.yaccoon." + to)
                .check(CLASSES);
    }

    private static void onlySeenBy(String target, String... allowed) {
        noClasses()
                .that()
                .resideOutsideOfPackages(allowed)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(target)
                .check(CLASSES);
    }

    @Test
    void noPackagesFormACycle() {
        slices().matching("org.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void lexAndYaccNeverImportEachOther() {
        forbid("lex..", "yacc..");
        forbid("yacc..", "lex..");
    }

    @Test
    void noPassKnowsALaterOne() {
        for (List<String> passes : List.of(
                List.of("yacc.syntax", "yacc.grammar", "yacc.lr", "yacc.emit"),
                List.of("lex.regex", "lex.automaton", "lex.emit"),
                List.of("lex.syntax", "lex.automaton"))) {
            for (int early = 0; early < passes.size(); early++) {
                for (String late : passes.subList(early + 1, passes.size())) {
                    forbid(passes.get(early), late);
                }
            }
        }
    }

    @Test
    void theAlgorithmsKnowNoDialect() {
        noClasses()
                .that()
                .resideInAnyPackage("..lex.regex", "..lex.automaton", "..yacc.lr")
                .should()
                .dependOnClassesThat()
                .haveSimpleNameEndingWith("Dialect")
                .check(CLASSES);
    }

    @Test
    void onlyTheCommandLineImportsTheFacade() {
        onlySeenBy("org.yaccoon", "org.yaccoon", "org.yaccoon.cli");
    }

    @Test
    void onlyTheCommandLineSeesPicocli() {
        onlySeenBy("picocli..", "org.yaccoon.cli");
    }

    @Test
    void onlyWhatPrintsJavaSeesJavaPoet() {
        onlySeenBy("com.palantir.javapoet..", "org.yaccoon.*.emit", "org.yaccoon.codegen", "org.yaccoon.explain..");
    }

    @Test
    void noStaticFieldCanBeAssigned() {
        fields().that().areStatic().should().beFinal().check(CLASSES);
    }
}
