package io.pinback.system.faults;

import static io.pinback.system.harness.Patience.await;
import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.embedded.ServiceProcess;
import io.pinback.system.audit.Audit;
import io.pinback.system.audit.Finding;
import io.pinback.system.harness.Ops.Status;
import io.pinback.system.harness.Person;
import io.pinback.system.harness.Sql;
import io.pinback.system.harness.Stack;
import io.pinback.system.smtp.Accepted;
import io.pinback.system.smtp.Gate;
import io.pinback.system.smtp.MailServer;
import io.pinback.system.smtp.Reaction;
import io.pinback.system.smtp.Script;
import io.pinback.system.smtp.Stage;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.ExtendWith;

/** What every fault scenario has: a review with authors of its own, a well-behaved mail server, and the audit. */
@Tag("faults")
@ExtendWith(FaultStack.class)
abstract class Scenario {
    Replicas replicas;
    Stack stack;
    MailServer smtp;
    Review review;
    Sql digestDatabase;

    private Gate gate = new Gate(Stage.CONTENT);

    @BeforeEach
    void begin(Replicas shared) {
        replicas = shared;
        stack = shared.stack();
        smtp = stack.smtp();
        smtp.follow(Script.WELL_BEHAVED);
        smtp.forget();
        review = new Review(stack);
        digestDatabase = new Sql(stack.servers().digestDatabase());
    }

    @AfterEach
    void releaseHeldSends() {
        gate.open(Reaction.PROCEED);
    }

    /** Makes a backlog, and returns once so many sends are held at the stage with more waiting behind them. */
    Gate holdSends(Stage stage, int sends) {
        List<Person> authors = review.authors(5 * sends);
        authors.forEach(Person::withWindowHeldOpen);
        review.resolveOneEach(authors);
        return flushAndHold(stage, sends);
    }

    /** Closes every window, and returns once so many sends are held at the stage. */
    Gate flushAndHold(Stage stage, int sends) {
        stack.awaitIntake();
        gate = new Gate(stage);
        smtp.follow(gate);
        stack.ops().flush();
        await(sends + " sends in flight").until(() -> gate.held() >= sends);
        return gate;
    }

    /** Lets a fault last, and checks all the while that no replica's liveness probe would have it restarted. */
    void staysAliveFor(Duration time, List<ServiceProcess> services) {
        Instant end = Instant.now().plus(time);
        await("the end of the fault").pollInterval(Duration.ofMillis(500)).until(() -> {
            assertThat(services).allMatch(service -> service.passes("live"), "is live");
            return Instant.now().isAfter(end);
        });
    }

    /** Waits until sending is paused, and so many rounds of probes have failed. */
    void awaitFailedProbes(int rounds) {
        await("a pause, and " + rounds + " rounds of probes")
                .until(() -> digestDatabase.number("select coalesce(probe_rounds, 0) from mail_server") >= rounds);
    }

    void assertEachItemMailedOnce() {
        assertThat(repeatsOnceAllIsMailed()).as("repeated mails").isZero();
    }

    /** Fails on every finding of the audit but a faithful repeat, and counts those. */
    int repeatsOnceAllIsMailed() {
        stack.awaitQuiet();
        List<Finding> findings = Audit.of(
                review.ledger(), smtp.accepted().stream().map(Accepted::mail).toList());
        assertThat(review.ledger().size()).as("acknowledged items").isPositive();
        assertThat(findings)
                .filteredOn(finding -> finding.kind() != Finding.Kind.REPEATED)
                .isEmpty();
        assertThat(smtp.breaches()).isEmpty();
        assertThat(stack.ops().status())
                .extracting(Status::failed, Status::quarantined)
                .as("failed, quarantined")
                .containsOnly(0L);
        return findings.size();
    }
}
