package io.pinback.annotation.access;

import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.annotation.support.Browser;
import io.pinback.annotation.support.Client;
import io.pinback.testing.Samples;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Runs each row of the access tables that a viewer is refused, as the owner of an archived project. */
@QuarkusTest
class ArchivedAccessTest {
    /** The writes that still work. The rest of what is not a GET must be refused. */
    private static final List<String> KEPT = List.of(
            "PATCH /projects/{project}/members/{membership}",
            "POST /projects/{project}/members/{membership}/role",
            "DELETE /projects/{project}/members/{membership}",
            "POST /projects/{project}/members/{membership}/remove",
            "TOOL remove_project_member",
            "DELETE /projects/{project}/invitations/{invitation}",
            "POST /projects/{project}/invitations/{invitation}/cancel",
            "TOOL cancel_invitation",
            "DELETE /projects/{project}/agent_keys/{key}",
            "POST /projects/{project}/keys/{key}/revoke",
            "DELETE /projects/{project}/share_links/{share_link}",
            "POST /projects/{project}/share_links/{share_link}/revoke",
            "TOOL revoke_share_link",
            "PATCH /projects/{project}/webhooks/{webhook}",
            "POST /projects/{project}/webhooks/{webhook}/switch",
            "DELETE /projects/{project}/webhooks/{webhook}",
            "POST /projects/{project}/webhooks/{webhook}/delete",
            "POST /projects/{project}/archive",
            "POST /projects/{project}/unarchive",
            "TOOL archive_project",
            "TOOL list_share_links",
            "TOOL get_project_storage",
            "DELETE /projects/{project}",
            "POST /projects/{project}/delete");

    private Client owner;
    private Client colleague;
    private AccessScene shared;

    @BeforeEach
    void gather() {
        owner = Client.newPerson(Samples.OWNER);
        colleague = Client.newPerson(Samples.REVIEWER);
        shared = new AccessScene(owner, colleague);
    }

    @Test
    void restAndMcpRefuseEveryWriteButThoseThatTakeAway() throws IOException {
        assertThat(AccessRow.all())
                .filteredOn(row -> row.forOutsider() == 404 && row.forViewer() == 403)
                .isNotEmpty()
                .allSatisfy(row -> check(
                        row.toString(),
                        row.target(),
                        row.body(),
                        (scene, target, body) ->
                                new AccessRow(row.method(), target, 0, 0, 0, 0, 0, 0, 0, body).run(owner, scene)));
    }

    @Test
    void soDoThePages() throws IOException {
        Browser browser = Browser.of(owner);
        assertThat(PageRow.all())
                .filteredOn(row -> row.forStranger() == 404 && row.forViewer() == 403)
                .isNotEmpty()
                .allSatisfy(row -> check(row.toString(), row.target(), row.form(), (scene, target, form) -> {
                    Response answer =
                            new PageRow(row.method(), target, 0, List.of(), 0, 0, form).run(browser.request(), scene);
                    return new AccessRow.Outcome(answer.statusCode(), answer.asString());
                }));
    }

    private interface Call {
        AccessRow.Outcome run(AccessScene scene, String target, String body);
    }

    /** What the row names is made before the project is archived. */
    private void check(String name, String target, String body, Call call) {
        boolean isKept = KEPT.contains(name);
        AccessScene scene = isKept ? new AccessScene(owner, colleague) : shared;
        String project = scene.fill("/projects/{project}");
        owner.post(project + "/unarchive").statusCode(200);
        String filledTarget = scene.fill(target);
        String filledBody = scene.fill(body);
        owner.post(project + "/archive").statusCode(200);

        AccessRow.Outcome outcome = call.run(scene, filledTarget, filledBody);

        if (isKept || name.startsWith("GET")) {
            assertThat(outcome.status()).as(name).isIn(200, 204, 303);
        } else {
            assertThat(outcome.status()).as(name).isEqualTo(409);
            assertThat(outcome.text()).as(name).contains("is archived", project + "/unarchive");
        }
    }
}
