package io.pinback.annotation.notify.audience;

import static io.pinback.annotation.support.Browser.SIGNED_OUT;
import static io.pinback.annotation.support.Client.idOf;
import static io.pinback.annotation.support.Client.newPerson;
import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.annotation.platform.secret.Secrets;
import io.pinback.annotation.review.change.ChangeKind;
import io.pinback.annotation.support.Browser;
import io.pinback.annotation.support.Client;
import io.pinback.annotation.support.Events;
import io.pinback.annotation.support.Rows;
import io.pinback.annotation.support.Team;
import io.pinback.testing.Samples;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Who hears of what, as the events say it. The reviewer wrote the annotation. */
@QuarkusTest
class AudienceTest {
    private Team team;
    private Client colleague;
    private long membership;

    @BeforeEach
    void gather() {
        team = new Team();
        colleague = newPerson("Colleague");
        membership = team.add(colleague);
    }

    @Test
    void eachHearsOnceUnderTheFirstReasonAndNeverOfTheirOwnAction() {
        watch(team.owner);
        watch(team.reviewer);
        String thread = team.pin(team.reviewer, "Too faint");
        reply(colleague, thread, "Which one?");
        reply(team.reviewer, thread, "The pay button");
        reply(team.agent, thread, "@" + colleague.email().toUpperCase(Locale.ROOT) + " darker?");
        team.agent.post(thread + "/resolve").statusCode(200);
        team.owner.post(thread + "/reopen", "reason", "Not yet").statusCode(200);

        assertThat(heard())
                .containsExactly(
                        "annotation.created: " + Samples.OWNER + " watching",
                        "comment.added: " + Samples.REVIEWER + " author, " + Samples.OWNER + " watching",
                        "comment.added: " + Samples.OWNER + " watching, Colleague participant",
                        "comment.added: " + Samples.REVIEWER + " author, " + Samples.OWNER
                                + " watching, Colleague mention",
                        "annotation.resolved: " + Samples.REVIEWER + " author, " + Samples.OWNER
                                + " watching, Colleague participant",
                        "annotation.reopened: " + Samples.REVIEWER + " participant, Colleague participant");
    }

    @Test
    void mentionsAndFollowingMakeParticipantsAndResolvingDoesNot() {
        String thread = team.pin(team.reviewer, "Ask @" + colleague.email());
        team.owner.post(thread + "/resolve").statusCode(200);
        team.agent.post(thread + "/reopen", "reason", "Not yet").statusCode(200);
        choose(team.owner, thread, "following");
        reply(team.agent, thread, "Done");

        assertThat(heard())
                .containsExactly(
                        "annotation.created: Colleague mention",
                        "annotation.resolved: " + Samples.REVIEWER + " author, Colleague participant",
                        "annotation.reopened: Colleague participant",
                        "comment.added: " + Samples.REVIEWER + " author, " + Samples.OWNER
                                + " participant, Colleague participant");
    }

    @Test
    void onlyAMentionGetsThroughAMute() {
        String thread = team.pin(team.reviewer, "Too faint");
        watch(team.owner);
        choose(team.owner, thread, "muted");
        choose(team.reviewer, thread, "muted");
        team.agent.post(thread + "/resolve").statusCode(200);
        reply(team.agent, thread, "@" + team.reviewer.email() + " look");
        choose(team.owner, thread, "default");
        reply(team.agent, thread, "More");

        assertThat(heard())
                .containsExactly(
                        "annotation.created: ",
                        "annotation.resolved: ",
                        "comment.added: " + Samples.REVIEWER + " mention",
                        "comment.added: " + Samples.OWNER + " watching");
    }

    @Test
    void nobodyOutsideTheProjectHears() {
        watch(colleague);
        String thread =
                team.pin(team.reviewer, "@" + newPerson("Stranger").email() + " and `@" + team.owner.email() + "`");
        choose(colleague, thread, "following");
        team.owner.delete(team.path + "/members/" + membership).statusCode(204);
        reply(team.agent, thread, "@" + colleague.email());
        team.add(colleague);

        assertThat(heard())
                .containsExactly(
                        "annotation.created: Colleague watching", "comment.added: " + Samples.REVIEWER + " author");
        assertThat(colleague.read("/me/notifications").getList("notifications")).isEmpty();
        assertThat(colleague.read(team.path + "/subscription").getString("subscription.level"))
                .isEqualTo("participating");
    }

    @Test
    void anEditTellsOnlyThoseItNewlyMentionsAndOnlyOnce() {
        String thread = team.pin(team.reviewer, "Too faint");
        String reply = reply(team.agent, thread, "Done");
        for (String body : List.of(
                "Done @" + colleague.email(), "Done", "Done, @" + colleague.email(), "Done, @" + colleague.email())) {
            team.agent.patch(reply, "body", body).statusCode(200);
        }
        team.reviewer
                .patch(thread, "comment", "@" + team.owner.email() + " too faint")
                .statusCode(200);
        team.agent.delete(reply).statusCode(204);

        List<JsonPath> events = Events.allAbout(team.reviewer);

        assertThat(events.subList(2, 6))
                .extracting(AudienceTest::describe)
                .containsExactly(
                        "comment.edited: Colleague mention",
                        "comment.edited: ",
                        "comment.edited: ",
                        "annotation.edited: " + Samples.OWNER + " mention");
        assertThat(events.get(2).getString("data.comment.previous_sha256")).isEqualTo(Secrets.hash("Done"));
        assertThat(events.get(3).getList("data.mentioned")).isEmpty();
        assertThat(events.get(4).getList("data.mentioned")).containsExactly("user/" + colleague.id());
        assertThat(events.get(6).getString("type")).isEqualTo("comment.deleted");
        assertThat(events.get(6).getLong("data.comment.id")).isEqualTo(Team.idIn(reply));
        assertThat(events.get(6).prettify()).doesNotContain("Done");
        assertThat(events)
                .extracting(event -> event.getInt("data.annotation.sequence"))
                .isSorted()
                .doesNotHaveDuplicates();
    }

    @Test
    void aMarkersAuthorIsNotToldOfItWhoeverSyncsIt() {
        watch(team.reviewer);
        watch(team.owner);
        var file = Map.of("path", "a.js", "content", "// @feedback: Ask @" + colleague.email() + "\nround();\n");

        team.agent
                .post(team.path + "/markers/sync", "files", List.of(file), "author", team.reviewer.email())
                .statusCode(200);

        assertThat(heard()).containsExactly("annotation.created: " + Samples.OWNER + " watching, Colleague mention");
    }

    @Test
    void aThousandWatchersAreOneEventAndItsContinuations() {
        Rows.change("""
                with people as (insert into person (email, name)
                                select gen_random_uuid() || '@example.test', 'Watcher' from generate_series(1, 1000) returning id),
                     members as (insert into membership (project_id, person_id, role)
                                 select ?, id, 'MEMBER' from people returning project_id, person_id)
                insert into project_watch select * from members
                """, team.project);
        String thread = team.pin(team.reviewer, "Too faint");
        team.agent.post(thread + "/resolve").statusCode(200);

        List<JsonPath> records = Events.allAbout(team.reviewer).subList(5, 11);

        assertThat(Events.types(records)).startsWith("annotation.resolved").containsOnlyOnce("annotation.resolved");
        assertThat(records.get(0).getString("data.audience[0].reason")).isEqualTo("author");
        assertThat(records.subList(1, 6))
                .extracting(more -> more.getString("data.continues.id"))
                .containsOnly(records.get(0).getString("id"));
        assertThat(records.stream().flatMap(each -> each.<String>getList("data.audience.id").stream()))
                .hasSize(1001)
                .doesNotHaveDuplicates();
    }

    @Test
    void onlyAKindThatNotifiesPeopleHasAReason() {
        assertThat(ChangeKind.values())
                .filteredOn(kind -> !Reason.namesFor(kind).isEmpty())
                .isNotEmpty()
                .allMatch(ChangeKind::notifiesPeople);
    }

    @Test
    void eachRecipientsLinksAreTheirOwnAndEndWithTheirAccess() {
        watch(colleague);
        String thread = team.pin(team.reviewer, "Too faint");
        JsonPath event = Events.allAbout(team.reviewer).get(0);
        String thumbnail = Client.local(event.getString("data.audience[0].thumbnail_url"));
        String mute = Client.local(event.getString("data.audience[0].mute_url"));

        assertThat(SIGNED_OUT.get(thumbnail).contentType()).isEqualTo("image/png");
        assertThat(SIGNED_OUT
                        .get(thumbnail.replace("_" + colleague.id() + "_", "_" + team.owner.id() + "_"))
                        .statusCode())
                .isEqualTo(404);
        assertThat(SIGNED_OUT.page(mute).text()).contains("Mute this thread?").doesNotContain("Too faint");
        assertThat(stateOf(thread)).isEqualTo("default");
        SIGNED_OUT.post(mute);
        assertThat(stateOf(thread)).isEqualTo("muted");
        SIGNED_OUT.post(mute + "/undo");
        assertThat(stateOf(thread)).isEqualTo("following");

        team.owner.delete(team.path + "/members/" + membership).statusCode(204);

        assertThat(SIGNED_OUT.get(thumbnail).statusCode()).isEqualTo(404);
        assertThat(SIGNED_OUT.post(mute).statusCode()).isEqualTo(404);
    }

    @Test
    void anAnswersOutcomeReachesTheApiTheEventAndThePageAndANoteIsNoOutcome() {
        String thread = team.pin(team.reviewer, "Too wide");

        team.agent
                .post(thread + "/answer", "reply", "It is meant to be", "outcome", "wont_fix")
                .statusCode(200);

        assertThat(team.owner.read(thread).getString("outcome")).isEqualTo("wont_fix");
        assertThat(Browser.of(team.owner)
                        .page("/screenshots/" + team.screenshot)
                        .select(".deed")
                        .text())
                .isEqualTo("closed as won’t fix");
        team.owner.post(thread + "/reopen", "reason", "Please").statusCode(200);
        team.owner.post(thread + "/resolve", "comment", "Won't fix").statusCode(200);
        assertThat(team.owner.read(thread).getMap("")).containsEntry("outcome", null);
        assertThat(Browser.of(team.owner)
                        .page("/screenshots/" + team.screenshot)
                        .select(".deed")
                        .eachText())
                .containsExactly("closed as won’t fix", "reopened", "resolved");
        assertThat(Browser.of(team.reviewer)
                        .page("/inbox")
                        .select(".inbox a")
                        .first()
                        .text())
                .contains(Samples.OWNER + " resolved in");
        assertThat(Events.about(team.reviewer))
                .filteredOn(event -> event.getString("type").equals("annotation.resolved"))
                .extracting(event -> event.getString("data.outcome"))
                .containsExactly("wont_fix", null);
    }

    private String stateOf(String thread) {
        return colleague.read(thread + "/subscription").getString("subscription.state");
    }

    private List<String> heard() {
        return Events.allAbout(team.reviewer).stream()
                .map(AudienceTest::describe)
                .toList();
    }

    private static String describe(JsonPath event) {
        return event.getString("type") + ": "
                + event.<Map<String, Object>>getList("data.audience").stream()
                        .map(told -> told.get("name") + " " + told.get("reason"))
                        .collect(Collectors.joining(", "));
    }

    private void watch(Client person) {
        person.set(team.path + "/subscription", "level", "watching").statusCode(200);
    }

    private static void choose(Client person, String thread, String state) {
        person.set(thread + "/subscription", "state", state).statusCode(200);
    }

    private static String reply(Client writer, String thread, String body) {
        return thread + "/comments/" + idOf(writer.post(thread + "/comments", "body", body), "comment.id");
    }
}
