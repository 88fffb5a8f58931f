package io.pinback.annotation.door.rest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.arjuna.ats.jta.transaction.Transaction;
import io.pinback.annotation.content.screenshot.UploadTarget;
import io.pinback.annotation.content.upload.Uploads;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.review.change.ChangeKind;
import io.pinback.annotation.review.marker.MarkerSync;
import io.pinback.annotation.review.marker.SyncOptions;
import io.pinback.annotation.review.marker.source.ListedFiles;
import io.pinback.annotation.review.thread.ThreadChange;
import io.pinback.annotation.support.Team;
import io.pinback.annotation.support.TestImages;
import io.pinback.annotation.support.Together;
import io.quarkus.arc.Arc;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.SystemException;
import jakarta.transaction.TransactionManager;
import jakarta.transaction.TransactionalException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Calls that scan or decode before they change anything, with an Idempotency-Key and without. */
@QuarkusTest
class SlowCallsTest {
    private static final Map<Long, Integer> TIMEOUTS = new ConcurrentHashMap<>();

    @ApplicationScoped
    static class TimeoutRecorder {
        void record(@Observes ThreadChange change, TransactionManager transactions) throws SystemException {
            if (change.kind() == ChangeKind.RESOLVED) {
                TIMEOUTS.put(
                        change.thread().project().id(), ((Transaction) transactions.getTransaction()).getTimeout());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aSyncHasFiveMinutes(boolean keyed) {
        var team = new Team();
        var file = Map.of("path", "a.js", "content", "// @anno: Round it\nround();\n");
        team.agent.post(team.path + "/markers/sync", "files", List.of(file)).statusCode(200);

        team.agent
                .json("files", List.of(), "complete", true)
                .headers(keyed ? Map.of("Idempotency-Key", "sync-1") : Map.of())
                .post(team.path + "/markers/sync")
                .then()
                .statusCode(200);

        assertThat(TIMEOUTS).containsEntry(team.project, 300);
    }

    @Test
    void aRepeatedSyncGetsTheFirstReport() {
        var team = new Team();
        var file = Map.of("path", "a.js", "content", "// @anno: Round it\nround();\n");

        List<Response> repeats = Together.run(
                4,
                i -> team.agent
                        .json("files", List.of(file))
                        .header("Idempotency-Key", "sync-1")
                        .post(team.path + "/markers/sync"));

        assertThat(repeats)
                .extracting(repeat -> repeat.jsonPath().getInt("created"))
                .containsOnly(1);
        assertThat(team.agent.read(team.path + "/annotations").getInt("pagination.total"))
                .isEqualTo(1);
    }

    /** Which is what makes every keyed upload and sync that passes a proof that it was prepared outside one. */
    @Test
    void slowWorkRefusesToRunInATransaction() {
        var team = new Team();
        Caller owner = Caller.person(team.owner.id()).naming(team.project);
        Uploads uploads = Arc.container().select(Uploads.class).get();
        MarkerSync markers = Arc.container().select(MarkerSync.class).get();

        for (Runnable slow : List.<Runnable>of(
                () -> uploads.prepare(
                        owner, UploadTarget.onPageNamed("Home", null), null, () -> TestImages.png(8, 8), null),
                () -> markers.prepare(
                        owner, new ListedFiles(List.of()), new SyncOptions(null, null, null, null, null)))) {
            slow.run();
            assertThatThrownBy(() -> QuarkusTransaction.requiringNew().run(slow))
                    .isInstanceOf(TransactionalException.class);
        }
    }
}
