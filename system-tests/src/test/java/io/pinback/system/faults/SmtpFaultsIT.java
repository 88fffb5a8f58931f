package io.pinback.system.faults;

import static io.pinback.system.faults.Replicas.CONNECTIONS;
import static io.pinback.system.harness.Patience.await;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.pinback.system.harness.Person;
import io.pinback.system.smtp.Reaction;
import io.pinback.system.smtp.Script;
import io.pinback.system.smtp.Stage;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The mail server misbehaves. */
class SmtpFaultsIT extends Scenario {
    private List<Person> authors;
    private Person unlucky;

    @BeforeEach
    void makeAuthors() {
        replicas.use(1);
        authors = review.authors(12);
        unlucky = authors.get(0);
    }

    @ParameterizedTest
    @EnumSource(names = {"RECIPIENT", "CONTENT"})
    void aMailDeferredWith451IsRetriedWhileTheOthersFlow(Stage stage) {
        smtp.follow(forTheUnlucky(stage, new Reaction.Refuse(451, "4.3.0 Try again later")));
        review.resolveOneEach(authors);

        await("three attempts, and the others' mail")
                .until(() -> smtp.arrivalsAt(stage) >= authors.size() + 2
                        && smtp.accepted().size() == authors.size() - 1);
        smtp.follow(Script.WELL_BEHAVED);

        assertEachItemMailedOnce();
    }

    @Test
    void aRecipientRefusedWith550FailsThatBatchAloneAndItCanBeRetried() {
        smtp.follow(forTheUnlucky(Stage.RECIPIENT, new Reaction.Refuse(550, "5.1.1 No such user")));
        review.resolveOneEach(authors);
        stack.awaitQuiet();

        JsonNode failed = stack.ops().api().get("/batches?state=failed").required("batches");
        assertThat(failed.findValuesAsText("author")).containsExactly(unlucky.actorId());
        assertThat(smtp.accepted()).hasSize(authors.size() - 1);

        smtp.follow(Script.WELL_BEHAVED);
        stack.ops().api().post("/batches/" + failed.get(0).required("key").asText() + "/retry", Map.of());
        assertEachItemMailedOnce();
    }

    @Test
    void aRefusedSenderIsAnOutageAndFailsNoBatch() {
        smtp.follow(Script.always(Stage.SENDER, new Reaction.Refuse(550, "5.7.1 Sender not verified")));
        review.resolveOneEach(authors);

        awaitFailedProbes(2);
        smtp.follow(Script.WELL_BEHAVED);

        assertEachItemMailedOnce();
    }

    @Test
    void aDropAfterDataRepeatsAMailOnlyIfTheServerHadAcceptedIt() {
        smtp.follow(atFirst(Map.of(Stage.CONTENT, 3, Stage.ACCEPTED, 2), Reaction.DROP));
        review.resolveOneEach(authors);

        assertThat(repeatsOnceAllIsMailed()).isEqualTo(2);
    }

    @Test
    void silenceOnMoreConnectionsThanThePoolHoldsStopsNeitherIntakeNorTheOthersMail() {
        List<Person> unheard = review.authors(CONNECTIONS + 1);
        Set<String> addresses = unheard.stream().map(Person::email).collect(toSet());
        smtp.follow((stage, recipient) ->
                stage == Stage.CONTENT && addresses.contains(recipient) ? Reaction.SILENCE : Reaction.PROCEED);
        review.resolveOneEach(unheard);
        await("a silent pool").until(() -> smtp.arrivalsAt(Stage.CONTENT) >= CONNECTIONS);

        review.resolveOneEach(authors);
        stack.awaitIntake();
        await("the others' mail").until(() -> smtp.accepted().size() == authors.size());
        await("more silent connections than the pool holds")
                .until(() -> smtp.arrivalsAt(Stage.CONTENT) - authors.size() > CONNECTIONS);

        smtp.follow(Script.WELL_BEHAVED);
        assertEachItemMailedOnce();
        await("the silent connections' end").until(() -> smtp.openConnections() <= CONNECTIONS);
    }

    @Test
    void aServerThatNeverGreetsIsGivenUpOnAndTriedAgain() {
        smtp.follow(atFirst(Map.of(Stage.CONNECTION, CONNECTIONS), Reaction.SILENCE));
        // A restart breaks the connections that were kept open, so each must be made anew.
        smtp.start();
        review.resolveOneEach(authors);

        assertEachItemMailedOnce();
        assertThat(smtp.arrivalsAt(Stage.CONNECTION)).isGreaterThan(CONNECTIONS);
        await("the silent connections' end").until(() -> smtp.openConnections() <= CONNECTIONS);
    }

    @Test
    void afterFiveWindowsWithoutAServerAnAuthorGetsAtMostTwoMails() {
        smtp.close();
        for (int window = 0; window < 5; window++) {
            review.resolveOneEach(authors);
            stack.awaitIntake();
            staysAliveFor(Replicas.WINDOW, stack.digestServices());
        }
        smtp.start();

        assertEachItemMailedOnce();
        assertThat(authors)
                .allSatisfy(author -> assertThat(smtp.mailTo(author.email())).hasSizeBetween(1, 2));
    }

    private Script forTheUnlucky(Stage chosen, Reaction reaction) {
        return (stage, recipient) -> stage == chosen && recipient.equals(unlucky.email()) ? reaction : Reaction.PROCEED;
    }

    /** Reacts so the first few times that each of these stages is reached. */
    private static Script atFirst(Map<Stage, Integer> times, Reaction reaction) {
        Map<Stage, Integer> seen = new ConcurrentHashMap<>();
        return (stage, recipient) ->
                seen.merge(stage, 1, Integer::sum) <= times.getOrDefault(stage, 0) ? reaction : Reaction.PROCEED;
    }
}
