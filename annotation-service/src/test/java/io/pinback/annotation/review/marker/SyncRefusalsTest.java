package io.pinback.annotation.review.marker;

import static io.pinback.annotation.review.marker.Sources.gzip;
import static io.pinback.annotation.review.marker.Sources.tar;
import static io.pinback.annotation.review.marker.Sources.zip;
import static io.pinback.annotation.support.Client.invalid;
import static io.pinback.annotation.support.Client.refusal;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.annotation.support.Mcp;
import io.pinback.annotation.support.RawBody;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SyncRefusalsTest {
    private static final String NEW = "// @anno: New";

    Checkout checkout;

    @BeforeEach
    void syncOneMarker() {
        checkout = new Checkout();
        checkout.sync("", "old.js", "// @anno: Old");
    }

    @Test
    void aRefusedSyncNamesTheCauseAndChangesNothing() {
        byte[] good = tar("new.js", NEW);
        byte[] zip = zip("new.js", NEW);
        Object before = checkout.annotations().get("");

        assertThat(invalid(complete(Arrays.copyOf(good, 1024)))).contains("tar archive is damaged");
        assertThat(invalid(complete(Arrays.copyOf(zip, zip.length - 9)))).contains("zip archive is damaged");
        assertThat(invalid(complete(tar("new.js", NEW, "../up.js", NEW)))).contains("../up.js");
        assertThat(invalid(complete(new byte[0]))).contains("tar, tar.gz or zip");
        assertThat(invalid(complete("{}".getBytes(UTF_8)))).isEqualTo("files is required.");
        assertThat(invalid(complete("{\"files\": 1}".getBytes(UTF_8)))).isEqualTo("files must be a list.");
        assertThat(invalid(checkout.send("complete=perhaps", good))).isEqualTo("complete must be true or false.");
        assertThat(invalid(checkout.send("removed=lost", good))).contains("applied, cleared");
        assertThat(invalid(checkout.send("author=stranger@example.test", good))).contains("member of this project");
        assertThat(refusal(complete(gzip(tar("new.js", NEW, "big.js", "x".repeat(3 << 20)))), 413, "too_large"))
                .startsWith("big.js");

        assertThat(checkout.annotations().<Object>get("")).isEqualTo(before);
        assertThat(checkout.events()).isEmpty();
    }

    @Test
    void aMarkerThatIsNotValidTextChangesNothingThroughRestOrMcp() {
        String source = "// @feedback: Popraw błąd";
        byte[] saved = source.getBytes(Charset.forName("windows-1250"));
        Object files = List.of(Map.of("path", "a.c", "content", new String(saved, UTF_8)));
        checkout.sync("", "a.c", source);
        Object before = checkout.annotations().get("");

        assertThat(checkout.sync("", "a.c", saved).getString("warnings[0].cause"))
                .contains("encoding");
        assertThat(Mcp.raw(checkout.team.agent, "sync_markers", Map.of("files", files))
                        .extract()
                        .<String>path("result.structuredContent.warnings[0].cause"))
                .contains("encoding");

        assertThat(checkout.annotations().<Object>get("")).isEqualTo(before);
        assertThat(checkout.events()).isEmpty();
    }

    @Test
    void aStreamedBodyPastTheLimitIsRefusedInWords() {
        ValidatableResponse answer = RawBody.chunked("application/x-tar", new byte[(32 << 20) + 1])
                .send(checkout.team.agent, "POST", "/api/v1" + checkout.team.path + "/markers/sync?complete=true");

        assertThat(refusal(answer, 413, "too_large")).contains("32 MB");
    }

    @Test
    void anIdempotencyKeyIsBoundToTheArchive() {
        assertThat(withKey(zip("new.js", NEW)).statusCode(200).extract().<Integer>path("created"))
                .isOne();
        invalid(withKey(tar("other.js", NEW)));
    }

    private ValidatableResponse withKey(byte[] archive) {
        return checkout.team
                .agent
                .request()
                .header("Idempotency-Key", "one")
                .contentType("application/zip")
                .body(archive)
                .post(checkout.team.path + "/markers/sync")
                .then();
    }

    private ValidatableResponse complete(byte[] body) {
        return checkout.send("complete=true", body);
    }
}
