package dev.riddle.server;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** Holds the directions of docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .withImportOption(location -> !location.contains("-test"))
          .importPackages("dev.riddle");

  @Test
  void theSolverNeedsOnlyTheJdk() {
    classes()
        .that()
        .resideInAPackage("dev.riddle.solver..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("dev.riddle.solver..", "java..", "org.jspecify..")
        .check(PRODUCT);
  }

  @Test
  void theLanguageKnowsNoFront() {
    noClasses()
        .that()
        .resideInAPackage("dev.riddle.language..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("dev.riddle.server..", "picocli..", "org.eclipse.lsp4j..")
        .check(PRODUCT);
  }

  @Test
  void xtextStopsBeforeGrounding() {
    noClasses()
        .that()
        .resideOutsideOfPackages("dev.riddle.language.syntax..", "dev.riddle.server.lsp..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.eclipse..", "org.antlr..")
        .check(PRODUCT);
  }

  @Test
  void theEvaluatorSharesNothingWithTheEncodings() {
    noClasses()
        .that()
        .resideInAnyPackage("dev.riddle.language.evaluate..", "dev.riddle.language.model..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("dev.riddle.solver.encode..", "dev.riddle.language.compile..")
        .check(PRODUCT);
  }

  @Test
  void theTunedSolverKnowsNothingOfTeaching() {
    noClasses()
        .that()
        .resideInAPackage("dev.riddle.solver.cdcl..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("dev.riddle.solver.textbook..", "dev.riddle.solver.trace..")
        .check(PRODUCT);
  }

  @Test
  void packagesFormNoCycle() {
    JavaClasses written =
        PRODUCT.that(
            com.tngtech.archunit.base.DescribedPredicate.not(
                JavaClass.Predicates.resideInAPackage("dev.riddle.language.syntax.xtext..")));
    slices().matching("dev.riddle.(**)").should().beFreeOfCycles().check(written);
  }
}
