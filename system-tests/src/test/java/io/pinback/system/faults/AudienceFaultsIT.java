package io.pinback.system.faults;

import static io.pinback.system.faults.Replicas.CONNECTIONS;
import static io.pinback.system.harness.Patience.await;
import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.embedded.ServiceProcess;
import io.pinback.system.harness.Person;
import io.pinback.system.smtp.Gate;
import io.pinback.system.smtp.Reaction;
import io.pinback.system.smtp.Script;
import io.pinback.system.smtp.Stage;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Events with several recipients, each of whom has every promise. */
class AudienceFaultsIT extends Scenario {
    private static final int MORE_THAN_ONE_RECORD_LISTS = 210;

    @Test
    void killNineAmidTheMailToManyWatchersRepeatsOnlyThoseInFlight() {
        ServiceProcess replica = replicas.use(1).get(0);
        Person author = review.authors(1).get(0);
        List<Person> watchers = review.watchers(MORE_THAN_ONE_RECORD_LISTS);
        review.annotateFor(watchers, author);
        review.annotateFor(watchers, author);
        Gate gate = flushAndHold(Stage.ACCEPTED, CONNECTIONS);

        replica.kill();
        gate.open(Reaction.PROCEED);
        replicas.use(1);

        assertThat(repeatsOnceAllIsMailed()).isEqualTo(CONNECTIONS);
        assertThat(smtp.accepted()).hasSize(watchers.size() + CONNECTIONS);
    }

    @Test
    void oneRecipientsDeferredMailHoldsUpNoOtherRecipientOfTheEvent() {
        replicas.use(1);
        List<Person> people = review.authors(3);
        Person unlucky = people.get(1);
        smtp.follow((stage, recipient) -> stage == Stage.RECIPIENT && recipient.equals(unlucky.email())
                ? new Reaction.Refuse(451, "4.3.0 Try again later")
                : Reaction.PROCEED);

        review.resolveForThree(review.annotate(people.get(0)), unlucky, people.get(2));

        await("the others' mail").until(() -> smtp.accepted().size() == 2);
        smtp.follow(Script.WELL_BEHAVED);
        assertEachItemMailedOnce();
    }
}
