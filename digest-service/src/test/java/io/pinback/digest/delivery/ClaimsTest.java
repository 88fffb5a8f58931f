package io.pinback.digest.delivery;

import static io.pinback.digest.testing.ScriptedSmtp.ACCEPT;
import static org.assertj.core.api.Assertions.assertThat;

import io.micrometer.core.instrument.MeterRegistry;
import io.pinback.digest.testing.ServiceTest;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ClaimsTest extends ServiceTest {

    @Inject
    MeterRegistry meters;

    @Test
    void onlyTheRecordIsRetriedOnceTheServerHasAccepted() {
        sql("create sequence marks");
        sql(
                "alter table batch add constraint away check (case state when 'sent' then nextval('marks') > 3 end) not valid");
        try {
            publish(author.annotates("Too faint").resolve(AGENT));
            closeWindow();
            assertThat(count("marks where last_value > 3")).isOne();
        } finally {
            sql("alter table batch drop constraint away");
            sql("drop sequence marks");
        }
        assertThat(smtp.attempted(author.email())).hasSize(1);
        assertThat(batch().getString("state")).isEqualTo("sent");
    }

    @Test
    void aLateOutcomeIsFencedAndTheBatchIsFreedOnlyWhenItsNewLeaseRunsOut() {
        double fenced = fencedOutcomes();
        CompletableFuture<String> answer = smtp.holdData(author.email());
        publish(author.annotates("Too faint").resolve(AGENT));
        sealWindow();
        eventually().until(() -> !smtp.attempted(author.email()).isEmpty());

        sql("update batch set claim = gen_random_uuid() where recipient_id = ?", author.id());
        answer.complete("554 Refused");
        eventually().until(() -> fencedOutcomes() > fenced);
        assertThat(batch().getString("state")).isEqualTo("unsent");

        smtp.answerData(author.email(), ACCEPT);
        sql("update batch set lease_until = now() where recipient_id = ?", author.id());
        awaitDelivery();
        assertThat(mails()).hasSize(1);
    }

    private double fencedOutcomes() {
        return meters.get("pinback.digest.fenced.marks").counter().count();
    }
}
