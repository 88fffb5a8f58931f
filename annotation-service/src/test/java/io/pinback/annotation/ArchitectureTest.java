package io.pinback.annotation;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.methods;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.core.importer.Location;
import com.tngtech.archunit.junit.AnalyzeClasses;
import com.tngtech.archunit.junit.ArchTest;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.library.Architectures.LayeredArchitecture;
import io.pinback.annotation.platform.db.StoredEntity;
import io.pinback.blockedaddresses.MailTopic;
import io.quarkiverse.mcp.server.Tool;
import io.quarkiverse.mcp.server.ToolGuardrails;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import java.util.List;
import org.jboss.resteasy.reactive.multipart.FileUpload;

/** The rules hold for the service and for the project's libraries that it runs with. */
@AnalyzeClasses(
        packages = "io.pinback",
        importOptions = {ImportOption.DoNotIncludeTests.class, ArchitectureTest.NoTestLibraries.class})
class ArchitectureTest {
    static final class NoTestLibraries implements ImportOption {
        @Override
        public boolean includes(Location location) {
            return !location.contains("/io/pinback/testing/") && !location.contains("/io/pinback/embedded/");
        }
    }

    private static final String ROOT = "io.pinback.annotation.";
    private static final String DOORS = ROOT + "door..";
    private static final String OUTBOX = ROOT + "platform.outbox";
    private static final String REST = ROOT + "door.rest";

    /** From the top. A floor uses only those below it, and tells those above it through events. */
    private static final List<String> FLOORS =
            List.of("door", "notify", "review", "content", "project", "identity", "platform");

    @ArchTest
    static void eachFloorUsesOnlyThoseBelowIt(JavaClasses classes) {
        LayeredArchitecture floors = layeredArchitecture().consideringOnlyDependenciesInLayers();
        for (String floor : FLOORS) {
            floors = floors.layer(floor).definedBy(ROOT + floor + "..");
        }
        floors = floors.whereLayer(FLOORS.get(0)).mayNotBeAccessedByAnyLayer();
        for (int i = 1; i < FLOORS.size(); i++) {
            floors = floors.whereLayer(FLOORS.get(i))
                    .mayOnlyBeAccessedByLayers(FLOORS.subList(0, i).toArray(String[]::new));
        }
        floors.ensureAllClassesAreContainedInArchitecture().check(classes.that(resideInAPackage(ROOT + ".")));
    }

    @ArchTest
    static final ArchRule PACKAGES_FORM_NO_CYCLE =
            slices().matching(ROOT + "(**)").should().beFreeOfCycles();

    @ArchTest
    static final ArchRule NO_DOOR_USES_ANOTHER = slices().matching(ROOT + "door.(rest|mcp|web|hook|oauth)..")
            .should()
            .notDependOnEachOther();

    @ArchTest
    static final ArchRule ONLY_DOORS_KNOW_THE_PROTOCOLS = noClasses()
            .that()
            .resideOutsideOfPackage(DOORS)
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage("jakarta.ws.rs..", "io.quarkiverse.mcp..");

    @ArchTest
    static final ArchRule THE_API_CHECKS_THE_FIELDS_OF_EVERY_MULTIPART_FORM = methods()
            .that(describe(
                    "take a file",
                    (JavaMethod method) -> method.getRawParameterTypes().stream()
                            .anyMatch(type -> type.isEquivalentTo(FileUpload.class))))
            .and()
            .areDeclaredInClassesThat()
            .resideInAPackage(ROOT + "door.rest")
            .should()
            .beAnnotatedWith(ROOT + "door.rest.MultipartForm");

    @ArchTest
    static final ArchRule DOORS_REACH_ENTITIES_ONLY_THROUGH_OPERATIONS = noClasses()
            .that()
            .resideInAnyPackage(DOORS)
            .should()
            .dependOnClassesThat()
            .areAssignableTo(StoredEntity.class);

    @ArchTest
    static final ArchRule ONLY_THE_OUTBOX_AND_THE_MAIL_TOPICS_READER_USE_KAFKA = noClasses()
            .that()
            .resideOutsideOfPackages(OUTBOX, "io.pinback.kafka")
            .and()
            .doNotHaveFullyQualifiedName(ROOT + "identity.block.DigestServiceChanges")
            .and()
            .doNotBelongToAnyOf(MailTopic.class)
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage("org.apache.kafka..", "..reactive.messaging..", "io.pinback.kafka")
            .orShould()
            .dependOnClassesThat()
            .belongToAnyOf(MailTopic.class);

    @ArchTest
    static final ArchRule ONLY_THE_OUTBOX_PUBLISHES = noClasses()
            .that()
            .resideOutsideOfPackage(OUTBOX)
            .should()
            .dependOnClassesThat()
            .haveNameMatching(
                    "org\\.apache\\.kafka\\.clients\\.producer\\..*|.*\\.reactive\\.messaging\\..*(Emitter|Outgoing|Producer).*");

    @ArchTest
    static final ArchRule ONLY_THE_SMTP_TRANSPORT_USES_THE_MAILER = noClasses()
            .that()
            .resideOutsideOfPackage("io.pinback.smtp")
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage("io.quarkus.mailer..", "io.vertx.ext.mail..");

    @ArchTest
    static final ArchRule EVERY_POST_HONOURS_IDEMPOTENCY_KEYS = methods()
            .that()
            .areAnnotatedWith(POST.class)
            .and()
            .areDeclaredInClassesThat()
            .resideInAPackage(REST)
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
