package io.pinback.annotation.review.marker;

import static io.pinback.annotation.review.marker.Checkout.counts;
import static io.pinback.annotation.review.marker.Checkout.thread;
import static io.pinback.annotation.support.Client.fields;
import static io.pinback.annotation.support.Client.invalid;
import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.annotation.support.Events;
import io.pinback.annotation.support.Mcp;
import io.pinback.annotation.support.Team;
import io.pinback.annotation.support.Together;
import io.pinback.testing.Samples;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SyncTest {
    private static final String ASKED = "// @feedback: Round the total\n";
    private static final String CODE = "return sum;\n";
    private static final String ANSWERED = ASKED + "// @agent-response: Rounded to cents\n" + CODE;
    private static final String TODO = "# @anno-todo scope=function: Add tax\ndef total(): pass\n";

    Checkout checkout;
    Team team;

    @BeforeEach
    void checkOut() {
        checkout = new Checkout();
        team = checkout.team;
    }

    @Test
    void aMarkerBecomesAnAnnotationWithItsPlaceAndCode() {
        JsonPath report = checkout.sync("source=shop@main", "./src/tax.py", TODO, "src/cart.js", "// @anno-oops: x");

        assertThat(counts(report)).isEqualTo("1 created");
        assertThat(report.getMap("markers[0]"))
                .containsKey("annotation_id")
                .containsAllEntriesOf(fields(
                        "path",
                        "src/tax.py",
                        "line",
                        1,
                        "convention",
                        "anno",
                        "kind",
                        "todo",
                        "scope",
                        "function",
                        "text",
                        "Add tax",
                        "status",
                        "open"));
        assertThat(report.getMap("warnings[0]"))
                .containsEntry("path", "src/cart.js")
                .containsEntry("line", 1)
                .containsKey("cause");
        JsonPath annotation = team.owner.read(thread(report, 0));
        assertThat(annotation.getMap(""))
                .containsAllEntriesOf(fields(
                        "type",
                        "code",
                        "comment",
                        "Add tax",
                        "author",
                        team.reviewer.email(),
                        "coordinates",
                        null,
                        "cropped_image_base64",
                        null));
        assertThat(annotation.getMap("code"))
                .isEqualTo(fields(
                        "source",
                        "shop@main",
                        "path",
                        "src/tax.py",
                        "line",
                        1,
                        "convention",
                        "anno",
                        "kind",
                        "todo",
                        "scope",
                        "function",
                        "excerpt",
                        TODO.strip(),
                        "excerpt_line",
                        1));
        assertThat(checkout.annotations().getMap("annotations[0].code")).isEqualTo(annotation.getMap("code"));
    }

    @Test
    void aMarkerKeepsItsAnnotationWhenItMovesOrGrows() {
        String thread = thread(checkout.sync("", "cart.js", ASKED + CODE), 0);

        JsonPath report = checkout.sync("complete=true", "cart.js", "\n\n" + ASKED + "// to cents\n" + CODE);

        assertThat(counts(report)).isEqualTo("1 unchanged");
        assertThat(team.agent.read(thread).getInt("code.line")).isEqualTo(3);
        assertThat(team.agent.read(thread).getString("comment")).isEqualTo("Round the total\nto cents");
        assertThat(checkout.events()).isEmpty();
    }

    @Test
    void aSecondSyncChangesNothingAndEmitsNothing() {
        Object[] files = {"cart.js", ANSWERED, "tax.py", TODO};
        JsonPath first = checkout.sync("complete=true", files);
        team.reviewer.patch(thread(first, 1), "comment", "Add tax, please").statusCode(200);
        Object before = checkout.annotations().get("");

        JsonPath second = checkout.sync("complete=true", files);

        assertThat(counts(first)).isEqualTo("2 created, 1 resolved");
        assertThat(counts(second)).isEqualTo("2 unchanged");
        assertThat(checkout.annotations().<Object>get("")).isEqualTo(before);
        assertThat(checkout.events()).containsExactly("comment.added", "annotation.resolved");
    }

    @Test
    void aResponseResolvesInTheCallersNameAndTheEventNamesThePlace() {
        checkout.sync("source=shop@main", "src/cart.js", ASKED + CODE);

        assertThat(counts(checkout.sync("source=shop@main", "src/cart.js", "\n" + ANSWERED)))
                .isEqualTo("1 resolved");

        JsonPath resolved = Events.about(team.reviewer).get(1).setRootPath("data");
        assertThat(resolved.getMap("place"))
                .containsEntry("name", "src/cart.js:2")
                .containsEntry("detail", "shop@main");
        assertThat(resolved.getMap("reply"))
                .containsEntry("body", "Rounded to cents")
                .containsEntry("by", Samples.AGENT);
        assertThat(resolved.getString("comment.body")).isEqualTo("Fixed");
    }

    @Test
    void aReopenedThreadStaysOpenUntilThereIsANewResponse() {
        String thread = thread(checkout.sync("", "cart.js", ANSWERED), 0);
        team.reviewer.post(thread + "/reopen", "reason", "Still wrong").statusCode(200);

        assertThat(checkout.sync("", "cart.js", "\n" + ANSWERED).getString("markers[0].status"))
                .isEqualTo("open");
        checkout.sync("", "cart.js", ASKED + "// @agent-response: skipped - it is exact\n" + CODE);

        assertThat(team.agent.read(thread).getList("comments.body"))
                .containsExactly("Rounded to cents", "Fixed", "Still wrong", "skipped - it is exact", "Won't fix");
    }

    @Test
    void aReopenedThreadWarnsOfItsOldResponseAndTakesANewOneAboveIt() {
        String thread = thread(checkout.sync("", "cart.js", ANSWERED), 0);
        team.reviewer.post(thread + "/reopen", "reason", "Still wrong").statusCode(200);
        assertThat(checkout.sync("", "cart.js", ANSWERED).getString("warnings.cause"))
                .contains("was reopened");

        JsonPath report =
                checkout.sync("", "cart.js", ANSWERED.replace(ASKED, ASKED + "// @agent-response: Half up\n"));

        assertThat(report.getList("warnings")).isEmpty();
        assertThat(team.agent.read(thread).getList("comments.body")).endsWith("Still wrong", "Half up", "Fixed");
    }

    @Test
    void aResolvedMarkerThatIsStillThereAndAResponseThatComesTooLateAreWarnedOf() {
        JsonPath first = checkout.sync("", "cart.js", ASKED + CODE, "tax.py", TODO);
        team.agent.post(thread(first, 0) + "/resolve").statusCode(200);
        team.agent.post(thread(first, 1) + "/resolve").statusCode(200);

        JsonPath report = checkout.sync("", "cart.js", ANSWERED, "tax.py", TODO);

        assertThat(report.getString("warnings[0].cause")).contains("was not added");
        assertThat(report.getString("warnings[1].cause")).contains("the marker is still here");
        assertThat(report.getList("warnings.path")).containsExactly("cart.js", "tax.py");
    }

    @Test
    void anAnnoIsDeclinedWithAResponse() {
        String declined = TODO.replace("\ndef", "\n# @agent-response: skipped - prices are net\ndef");
        String thread = thread(checkout.sync("", "tax.py", TODO), 0);

        checkout.sync("", "tax.py", declined);

        assertThat(team.agent.read(thread).getList("comments.body"))
                .containsExactly("skipped - prices are net", "Won't fix");
        assertThat(checkout.sync("", "tax.py", declined).getList("warnings")).isEmpty();
    }

    @Test
    void aDryRunOfClearingSaysWhatToCut() {
        JsonPath report = checkout.sync("removed=cleared&dry_run=true", "cart.js", ASKED + "// Sums the cart\n" + CODE);

        assertThat(report.getList("markers[0].cuts"))
                .containsExactly(fields("line", 1, "column", 1, "text", ASKED.strip()));
        assertThat(report.getList("markers[0].kept_lines")).containsExactly(2);
    }

    @Test
    void aFileThatSeemsAbridgedResolvesNothingUntilItIsSaidToBeWhole() {
        checkout.sync("", "tax.py", TODO + "rate = 19\n".repeat(20));
        String path = team.path + "/markers/sync";

        team.agent
                .post(path, "files", List.of(Map.of("path", "tax.py", "content", "rate = 19\n")))
                .statusCode(200);
        assertThat(checkout.annotations().getList("annotations.status")).containsExactly("open");

        team.agent
                .post(path, "files", List.of(Map.of("path", "tax.py", "content", "rate = 19\n", "whole", true)))
                .statusCode(200);
        assertThat(checkout.events()).containsExactly("annotation.resolved");
    }

    @Test
    void aRemovedMarkerIsResolvedOnce() {
        String thread = thread(checkout.sync("", "tax.py", TODO), 0);

        JsonPath report = checkout.sync("", "tax.py", "");
        team.reviewer.post(thread + "/reopen", "reason", "Still no tax").statusCode(200);

        assertThat(counts(report)).isEqualTo("1 resolved");
        assertThat(report.getList("gone.text")).containsExactly("Add tax");
        assertThat(counts(checkout.sync("complete=true", "tax.py", ""))).isEmpty();
        assertThat(checkout.events()).containsExactly("annotation.resolved", "annotation.reopened");
    }

    @Test
    void clearingDeletesWhatIsOpenAndKeepsWhatWasResolved() {
        JsonPath first = checkout.sync("", "cart.js", ANSWERED, "tax.py", TODO);

        assertThat(counts(checkout.sync("complete=true&removed=cleared"))).isEqualTo("1 deleted");

        team.agent.get(thread(first, 0)).statusCode(200);
        team.agent.get(thread(first, 1)).statusCode(404);
        assertThat(team.agent.get(team.path + "/changelog").extract().asString())
                .contains("Round")
                .doesNotContain("tax");
        assertThat(checkout.events()).containsExactly("comment.added", "annotation.resolved", "annotation.deleted");
    }

    @Test
    void otherFilesMarkersAreGoneOnlyInACompleteSyncOfTheirSource() {
        checkout.sync("", "tax.py", TODO);

        assertThat(counts(checkout.sync("", "cart.js", CODE))).isEmpty();
        assertThat(counts(checkout.sync("complete=true&source=other", "cart.js", CODE)))
                .isEmpty();
        assertThat(counts(new Checkout().sync("complete=true", "cart.js", CODE)))
                .isEmpty();
        assertThat(counts(checkout.sync("complete=true", "cart.js", CODE))).isEqualTo("1 resolved");
    }

    @Test
    void aDryRunReportsWhatASyncThenDoes() {
        checkout.sync("", "cart.js", ASKED + CODE, "tax.py", TODO);
        Object before = checkout.annotations().get("");
        Object[] files = {"cart.js", ANSWERED, "new.js", "// @anno: New"};

        JsonPath dry = checkout.sync("complete=true&dry_run=true", files);
        checkout.sync("complete=true&dry_run", files);

        assertThat(checkout.annotations().<Object>get("")).isEqualTo(before);
        assertThat(checkout.events()).isEmpty();
        assertThat(dry.getMap("markers[1]")).containsEntry("annotation_id", null);
        assertThat(counts(dry))
                .isEqualTo("1 created, 2 resolved")
                .isEqualTo(counts(checkout.sync("complete=true", files)));
    }

    @Test
    void syncsAtTheSameMomentCreateAndResolveEachMarkerOnce() {
        List<String> creating =
                Together.run(6, i -> counts(checkout.sync("", "cart.js", ASKED + CODE, "tax.py", TODO)));
        List<String> resolving = Together.run(6, i -> counts(checkout.sync("complete=true", "cart.js", ANSWERED)));

        assertThat(creating).containsOnly("2 created", "2 unchanged").containsOnlyOnce("2 created");
        assertThat(resolving).containsOnly("2 resolved", "1 unchanged").containsOnlyOnce("2 resolved");
        assertThat(checkout.events()).containsExactly("comment.added", "annotation.resolved", "annotation.resolved");
    }

    @Test
    void aSyncThatRacesAnAnswerResolvesOnce() {
        String thread = thread(checkout.sync("", "tax.py", TODO), 0);

        Together.run(
                6,
                i -> i % 2 == 0
                        ? checkout.sync("complete=true")
                        : team.owner.post(thread + "/resolve").statusCode(200));

        assertThat(checkout.events()).containsExactly("annotation.resolved");
    }

    @Test
    void theAuthorIsTheCallerOrTheKeysCreatorUnlessOneIsNamed() {
        String path = team.path + "/markers/sync";
        team.reviewer.post(path, "files", Sources.listed("a.py", TODO).files()).statusCode(200);
        team.agent.post(path, "files", Sources.listed("b.py", TODO).files()).statusCode(200);
        team.owner
                .post(
                        path,
                        "files",
                        Sources.listed("c.py", TODO).files(),
                        "author",
                        team.reviewer.email().toUpperCase(Locale.ROOT))
                .statusCode(200);

        assertThat(checkout.annotations().getList("annotations.author"))
                .containsExactly(team.reviewer.email(), team.owner.email(), team.reviewer.email());
    }

    @Test
    void aKeyWhoseCreatorHasLeftNeedsAnAuthorOnlyForNewMarkers() {
        checkout.sync("", "tax.py", TODO);
        String members = team.path + "/members/";
        team.owner.patch(members + team.reviewerMembership, "role", "owner").statusCode(200);
        long creator = team.owner
                .read(team.path + "/members")
                .getLong("members.find { it.user_id == %d }.membership_id".formatted(team.owner.id()));
        team.reviewer.delete(members + creator).statusCode(204);

        assertThat(invalid(checkout.send("author=", Sources.tar("cart.js", ASKED))))
                .startsWith("author is required");
        assertThat(counts(checkout.sync("author=", "tax.py", ""))).isEqualTo("1 resolved");
    }

    @Test
    void anAgentSyncsReadsRepliesAndSyncsAgainOverMcp() {
        try (Mcp mcp = Mcp.as(team.agent)) {
            long id = mcp.call(
                            "sync_markers",
                            "files",
                            Sources.listed("src\\tax.py", TODO).files(),
                            "author",
                            team.reviewer.email())
                    .getLong("markers[0].annotation_id");

            assertThat(mcp.call("list_annotations", "type", "code").getList("annotations.code.path"))
                    .containsExactly("src/tax.py");
            assertThat(mcp.call("get_annotation", "annotation_id", id).getMap("code"))
                    .containsAllEntriesOf(
                            fields("line", 1, "kind", "todo", "scope", "function", "excerpt", TODO.strip()));
            mcp.call("add_annotation_comment", "annotation_id", id, "body", "Fixed: tax added");
            assertThat(counts(mcp.call("sync_markers", "files", List.of(), "complete", true, "dry_run", true)))
                    .isEqualTo("1 resolved");
            assertThat(counts(mcp.call("sync_markers", "files", List.of(), "complete", true)))
                    .isEqualTo("1 resolved");
            assertThat(Mcp.text(mcp.result("sync_markers", "files", List.of(Map.of("path", "a.js")))))
                    .contains("files[0].content is required");
        }
        assertThat(Events.about(team.reviewer).get(1).getString("data.reply.body"))
                .isEqualTo("Fixed: tax added");
    }
}
