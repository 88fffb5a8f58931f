package io.pinback.digest;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.junit.AnalyzeClasses;
import com.tngtech.archunit.junit.ArchTest;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.library.GeneralCodingRules;

@AnalyzeClasses(packages = "io.pinback.digest", importOptions = ImportOption.DoNotIncludeTests.class)
class ArchitectureTest {

    @ArchTest
    static final ArchRule packagesFormNoCycle =
            slices().matching("io.pinback.digest.(*)..").should().beFreeOfCycles();

    @ArchTest
    static final ArchRule stagesMeetOnlyInTheDatabase = layeredArchitecture()
            .consideringOnlyDependenciesInAnyPackage("io.pinback..")
            .layer("ops")
            .definedBy("..digest.ops")
            .layer("intake")
            .definedBy("..digest.intake")
            .layer("window")
            .definedBy("..digest.window")
            .layer("delivery")
            .definedBy("..digest.delivery")
            .whereLayer("ops")
            .mayNotBeAccessedByAnyLayer()
            .whereLayer("intake")
            .mayOnlyBeAccessedByLayers("ops")
            .whereLayer("window")
            .mayOnlyBeAccessedByLayers("ops")
            .whereLayer("delivery")
            .mayOnlyBeAccessedByLayers("ops");

    @ArchTest
    static final ArchRule renderingMakesNoQuery = noClasses()
            .that()
            .resideInAnyPackage("..digest.mail", "..digest.kind", "..digest.domain")
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage("org.jdbi..", "java.sql..", "javax.sql..");

    @ArchTest
    static final ArchRule onlyTheTransportKnowsTheMailer = noClasses()
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage("io.quarkus.mailer..", "io.vertx..", "io.netty..");

    @ArchTest
    static final ArchRule dependenciesComeByConstructor = GeneralCodingRules.NO_CLASSES_SHOULD_USE_FIELD_INJECTION;
}
