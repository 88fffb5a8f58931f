package io.pinback.annotation.review.marker;

import static io.pinback.annotation.support.Client.invalid;
import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.annotation.support.Team;
import io.pinback.testing.Samples;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ChangelogTest {
    Checkout checkout;
    Team team;

    @BeforeEach
    void checkOut() {
        checkout = new Checkout();
        team = checkout.team;
    }

    @Test
    void itListsWhatIsResolvedWithKindPlaceRequestAndReply() {
        JsonPath report =
                checkout.sync("", "a.js", "// @anno-fix: Round\n// @anno: Drop\n// @anno: Reopened\n// @anno: Open");
        team.agent
                .post(Checkout.thread(report, 0) + "/comments", "body", "Fixed: to cents")
                .statusCode(201);
        team.reviewer
                .post(Checkout.thread(report, 0) + "/comments", "body", "Thanks")
                .statusCode(201);
        checkout.sync("", "a.js", "// @anno: Open");
        team.reviewer
                .post(Checkout.thread(report, 2) + "/reopen", "reason", "No")
                .statusCode(200);
        team.agent
                .post(team.pin(team.reviewer, "Too faint") + "/answer", "reply", "Darker", "outcome", "fixed")
                .statusCode(200);

        assertThat(changelog("").lines().filter(line -> line.contains("- ")))
                .containsExactly(
                        "- **point** " + Samples.PAGE + ": Too faint",
                        "  - Reply: Darker",
                        "- **note** a.js:2: Drop",
                        "  - Reply: The marker was removed from the code.",
                        "- **fix** a.js:1: Round",
                        "  - Reply: Fixed: to cents");
    }

    @Test
    void sinceTakesADateOrATime() {
        checkout.sync("", "a.js", "// @feedback: Round\n// @agent-response: Done");

        assertThat(changelog("?since=2020-01-01")).contains("Round");
        assertThat(changelog("?since=2020-01-01T09:00:00+02:00")).contains("Round");
        assertThat(changelog("?since=9999-01-01T00:00:00Z")).isEqualTo("# Changelog\n\nNothing was resolved.\n");
        assertThat(List.of("yesterday", "2026-02-30", "-999999999-01-01"))
                .allMatch(since -> invalid(team.agent.get(team.path + "/changelog?since=" + since))
                        .startsWith("since must"));
    }

    @Test
    void peoplesWordsStayWords() {
        var item = new ChangelogPage.Item(
                LocalDate.of(2026, 12, 1), "fix", "__init__.py:1", "<b>a_b</b>\n# ![x](y)", "`*`");

        assertThat(ChangelogPage.of(List.of(item))).isEqualTo("""
                # Changelog

                ## 2026-12-01

                - **fix** \\_\\_init\\_\\_.py:1: \\<b\\>a_b\\</b\\> # !\\[x\\](y)
                  - Reply: \\`\\*\\`
                """);
    }

    private String changelog(String query) {
        return team.agent
                .get(team.path + "/changelog" + query)
                .statusCode(200)
                .contentType("text/markdown")
                .extract()
                .asString();
    }
}
