package org.mcfleet.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.core.domain.JavaModifier.PROTECTED;
import static com.tngtech.archunit.core.domain.JavaModifier.PUBLIC;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.function.Predicate.not;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.sql.Statement;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcfleet.testing.Project;

final class ArchitectureTest {
  static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(place -> !place.contains("/testing/"))
          .importPackages("org.mcfleet");

  /** Migration's module also has a package that was released as one of the writers'. */
  private static final String[] MIGRATION = {
    "org.mcfleet.migration..", "org.mcfleet.writers.dialect.."
  };

  @Test
  void eachModuleDependsOnlyOnThoseBelowIt() {
    var modules = layeredArchitecture().consideringOnlyDependenciesInLayers();
    for (String module :
        List.of(
            "model", "validator", "readers", "store", "planner", "xcap", "sip", "jobs", "cli")) {
      modules = modules.layer(module).definedBy("org.mcfleet." + module + "..");
    }
    modules
        .layer("migration")
        .definedBy(MIGRATION)
        .layer("writers")
        .definedBy(
            resideInAPackage("org.mcfleet.writers..").and(resideOutsideOfPackages(MIGRATION)))
        .whereLayer("model")
        .mayNotAccessAnyLayer()
        .whereLayer("validator")
        .mayOnlyAccessLayers("model")
        .whereLayer("readers")
        .mayOnlyAccessLayers("model", "validator")
        .whereLayer("writers")
        .mayOnlyAccessLayers("model", "validator")
        .whereLayer("migration")
        .mayOnlyAccessLayers("model", "validator", "readers", "writers")
        .whereLayer("store")
        .mayOnlyAccessLayers("model")
        .whereLayer("planner")
        .mayOnlyAccessLayers("model", "validator", "readers", "writers", "store")
        .whereLayer("xcap")
        .mayOnlyAccessLayers(
            "model", "validator", "readers", "writers", "migration", "store", "planner")
        .whereLayer("sip")
        .mayOnlyAccessLayers("model", "writers", "xcap")
        .whereLayer("sip")
        .mayOnlyBeAccessedByLayers("cli")
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .check(PRODUCT);
    slices().matching("org.mcfleet.(*)..").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void noTypeIsPromisedByAccident() throws IOException {
    String list = "compatibility/public-types.txt";
    List<String> listed = Files.readAllLines(Project.file(list));
    List<String> promised =
        PRODUCT.stream()
            .filter(resideOutsideOfPackages("..internal.."))
            .filter(ArchitectureTest::isPublic)
            .map(JavaClass::getName)
            .toList();
    assertThat(promised.stream().filter(not(listed::contains)))
        .as("new public types: move each to an internal package, or promise it in " + list)
        .isEmpty();
    assertThat(listed.stream().filter(not(promised::contains)))
        .as("types in " + list + " that are not public")
        .isEmpty();
  }

  private static boolean isPublic(JavaClass type) {
    return !Collections.disjoint(type.getModifiers(), Set.of(PUBLIC, PROTECTED))
        && type.getEnclosingClass().map(ArchitectureTest::isPublic).orElse(true);
  }

  @ParameterizedTest
  @CsvSource({
    "org.springframework.., jobs",
    "picocli.., cli",
    "org.eclipse.jetty.., xcap",
    "javax.sip.., sip",
    "gov.nist.., sip",
    "org.h2.., store",
    "org.postgresql.., store",
    "org.flywaydb.., store"
  })
  void aFrameworkStaysInOneModule(String framework, String module) {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.mcfleet." + module + "..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(framework)
        .check(PRODUCT);
  }

  @Test
  void allSqlIsInTheStore() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.mcfleet.store..")
        .should()
        .dependOnClassesThat()
        .areAssignableTo(Statement.class)
        .check(PRODUCT);
  }
}
