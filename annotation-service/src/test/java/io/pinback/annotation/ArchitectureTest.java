package io.pinback.annotation;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.methods;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.junit.AnalyzeClasses;
import com.tngtech.archunit.junit.ArchTest;
import com.tngtech.archunit.lang.ArchRule;
import io.pinback.annotation.platform.db.StoredEntity;
import io.quarkiverse.mcp.server.Tool;
import io.quarkiverse.mcp.server.ToolGuardrails;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;

@AnalyzeClasses(packages = "io.pinback.annotation", importOptions = ImportOption.DoNotIncludeTests.class)
class ArchitectureTest {
    private static final String[] DOORS = {
        "io.pinback.annotation.door.rest..", "io.pinback.annotation.door.mcp..", "io.pinback.annotation.door.web.."
    };

    @ArchTest
    static final ArchRule PACKAGES_FORM_NO_CYCLE =
            slices().matching("io.pinback.annotation.(*).(*)..").should().beFreeOfCycles();

    @ArchTest
    static final ArchRule THE_DOMAIN_KNOWS_NO_DOOR = noClasses()
            .that()
            .resideOutsideOfPackages(DOORS)
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage(DOORS)
            .orShould()
            .dependOnClassesThat()
            .resideInAnyPackage("jakarta.ws.rs..", "io.quarkiverse.mcp..");

    @ArchTest
    static final ArchRule DOORS_REACH_ENTITIES_ONLY_THROUGH_OPERATIONS = noClasses()
            .that()
            .resideInAnyPackage(DOORS)
            .should()
            .dependOnClassesThat()
            .areAssignableTo(StoredEntity.class);

    @ArchTest
    static final ArchRule ONLY_THE_OUTBOX_TALKS_TO_KAFKA = noClasses()
            .that()
            .resideOutsideOfPackage("..outbox..")
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage("org.apache.kafka..", "..reactive.messaging..");

    @ArchTest
    static final ArchRule EVERY_POST_HONOURS_IDEMPOTENCY_KEYS = methods()
            .that()
            .areAnnotatedWith(POST.class)
            .and()
            .areDeclaredInClassesThat()
            .resideInAPackage(DOORS[0])
            .should()
            .beDeclaredInClassesThat()
            .areAnnotatedWith("io.pinback.annotation.door.rest.Idempotent");

    @ArchTest
    static final ArchRule EVERY_TOOL_REFUSES_BAD_ARGUMENTS_IN_THE_SAME_SHAPE =
            methods().that().areAnnotatedWith(Tool.class).should().beAnnotatedWith(ToolGuardrails.class);

    @ArchTest
    static final ArchRule DEPENDENCIES_COME_THROUGH_CONSTRUCTORS =
            noFields().should().beAnnotatedWith(Inject.class);
}
