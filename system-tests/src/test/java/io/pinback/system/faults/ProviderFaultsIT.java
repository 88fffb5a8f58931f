package io.pinback.system.faults;

import static io.pinback.system.harness.Patience.await;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.pinback.embedded.ServiceProcess;
import io.pinback.system.audit.Ledger;
import io.pinback.system.harness.Annotation;
import io.pinback.system.harness.Person;
import io.pinback.system.harness.Project;
import io.pinback.system.smtp.Reaction;
import io.pinback.system.smtp.Script;
import io.pinback.system.smtp.Stage;
import io.pinback.testing.Samples;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** The mail server behaves as providers do: it has quotas and limits. */
class ProviderFaultsIT extends Scenario {
    private static final Reaction QUOTA = new Reaction.Refuse(550, "5.4.5 Daily user sending limit exceeded");
    private static final Reaction TOO_MANY = new Reaction.Refuse(421, "4.7.0 Too many connections");

    @Test
    void aUsedUpQuotaPausesAllReplicasWithOneProbeAtATimeAndLosesNothing() {
        List<ServiceProcess> two = replicas.use(2);
        smtp.follow(Script.always(Stage.CONTENT, QUOTA));
        review.resolveOneEach(review.authors(30));
        awaitSealed();
        awaitFailedProbes(1);

        Queue<String> probed = new ConcurrentLinkedQueue<>();
        smtp.follow((stage, recipient) -> {
            if (stage == Stage.RECIPIENT) {
                probed.add(recipient);
                // Longer than the longest wait between probes, so that a second one would be seen.
                return new Reaction.Proceed(Duration.ofMillis(2500));
            }
            return stage == Stage.CONTENT ? QUOTA : Reaction.PROCEED;
        });
        await("three probes").until(() -> {
            assertThat(digestDatabase.number("select count(*) from batch where claim is not null"))
                    .isLessThanOrEqualTo(1);
            assertThat(digestDatabase.number("select count(*) from unsent_batches where due"))
                    .isZero();
            return probed.size() >= 3;
        });
        assertThat(probed).doesNotHaveDuplicates();
        assertThat(two)
                .allSatisfy(replica ->
                        assertThat(paused(replica).path("reply").asText()).contains("550 5.4.5"));

        smtp.follow(Script.WELL_BEHAVED);
        assertEachItemMailedOnce();
        assertThat(two).allMatch(replica -> paused(replica).isNull(), "is not paused");
    }

    @Test
    void aServerThatAllowsThreeConnectionsIsSoonAskedForNoMore() {
        replicas.use(1, Map.of("PINBACK_DIGEST_CONNECTIONS", "16"));
        List<Person> authors = review.authors(100);
        authors.forEach(Person::withWindowHeldOpen);
        review.resolveOneEach(authors);
        stack.awaitIntake();
        AtomicInteger refused = new AtomicInteger();
        Semaphore places = new Semaphore(3);
        smtp.follow((stage, recipient) -> {
            if (stage == Stage.CONNECTION && !places.tryAcquire()) {
                refused.incrementAndGet();
                return TOO_MANY;
            }
            return stage == Stage.CONTENT ? new Reaction.Proceed(Duration.ofMillis(100)) : Reaction.PROCEED;
        });

        Instant start = Instant.now();
        stack.ops().flush();
        assertEachItemMailedOnce();

        // One for each connection too many, and one for each try at raising them, of which a slow machine makes more.
        long raises = Duration.between(start, Instant.now()).toSeconds() / 3 + 1;
        assertThat(refused.longValue()).isBetween(13L, 13 + raises);
    }

    @Test
    void whatIsDeletedReopenedOrLeftDuringAnOutageIsNotMailedAfterIt() {
        replicas.use(1);
        smtp.close();
        Person author = review.authors(1).get(0).withWindowHeldOpen();
        Project other = Project.create(Person.create(stack.admin(), Samples.OWNER), "Blog");
        long membership = other.add(author);
        other.annotate(author.api(), Ledger.newMarker()).resolve(other.agent());
        Annotation deleted = resolvedButNotToBeMailed(author);
        Annotation reopened = resolvedButNotToBeMailed(author);
        review.resolve(review.annotate(author));
        Person leftWithNothing = review.authors(1).get(0).withWindowHeldOpen();
        Annotation onlyOne = resolvedButNotToBeMailed(leftWithNothing);
        stack.awaitIntake();
        stack.ops().flush();
        awaitSealed();

        deleted.delete(author.api());
        reopened.reopen(author.api(), "Still broken");
        other.remove(membership);
        onlyOne.delete(leftWithNothing.api());
        stack.awaitIntake();
        int attempts = attempts(author);
        await("the end of attempts claimed before that")
                .until(() -> attempts(author) > attempts && stack.ops().status().unsent() == 1);
        smtp.start();

        assertEachItemMailedOnce();
        assertThat(smtp.accepted())
                .extracting(mail -> mail.mail().subject())
                .containsExactly("[Pinback] 1 annotation resolved in " + Samples.PROJECT);
    }

    private Annotation resolvedButNotToBeMailed(Person author) {
        Annotation annotation = review.annotate(author).annotation();
        annotation.resolve(review.project().agent());
        return annotation;
    }

    private void awaitSealed() {
        stack.awaitIntake();
        await("nothing pending").until(() -> stack.ops().status().pending() == 0);
    }

    private int attempts(Person author) {
        return stack.ops().batchesOf(author).requiredAt("/0/attempts").asInt();
    }

    private JsonNode paused(ServiceProcess replica) {
        return stack.ops(replica).api().get("/status").required("paused");
    }
}
