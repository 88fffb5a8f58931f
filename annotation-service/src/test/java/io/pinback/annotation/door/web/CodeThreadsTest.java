package io.pinback.annotation.door.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.annotation.support.Browser;
import io.pinback.annotation.support.Team;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class CodeThreadsTest {
    private static final String CART = """
            // @feedback: Name this better
            const x = <b>1</b>;

            // @anno-q: Why two?
            const y = 2;
            """;

    private Team team;
    private Browser reviewer;

    @BeforeEach
    void gather() {
        team = new Team();
        reviewer = Browser.of(team.reviewer);
    }

    @Test
    void threadsStandUnderTheirFileAndSourceWithTheirLines() {
        sync("default", "src/cart.tsx", CART);
        sync("default", "app.py", "total = 1  # @feedback: Rename\n");
        sync("release", "app.py", "total = 1  # @feedback: Too late\n");

        Document page = reviewer.page(team.path + "/code");

        assertThat(page.select(".file h2 code").eachText()).containsExactly("app.py", "app.py", "src/cart.tsx");
        assertThat(page.select(".file:has(h2 .chip:contains(release)) .text").eachText())
                .containsExactly("Too late");
        var cart = page.select(".file").last();
        assertThat(cart.select(".text").eachText()).containsExactly("Name this better", "Why two?");
        assertThat(cart.select(".marked").eachAttr("data-line")).containsExactly("1", "4");
        assertThat(cart.select("pre").text()).contains("const x = <b>1</b>;");
        assertThat(page.select(".tabs .count").text()).isEqualTo("4 open");
    }

    @Test
    void aThreadsLinkLeadsToTheCodeWhereItCanBeResolved() {
        long id = sync("default", "src/cart.tsx", CART);

        Document page = reviewer.page(reviewer.get("/annotations/" + id).header("Location"));
        reviewer.post(page.select("#thread-" + id + " [formaction]").attr("formaction"), "text", "Renamed");

        assertThat(team.owner.read("/annotations/" + id).getString("status")).isEqualTo("resolved");
    }

    @Test
    void anOpenPageLearnsThatLinesHaveMoved() {
        sync("default", "src/cart.tsx", CART);
        var list = reviewer.page(team.path + "/code").selectFirst("#threads");

        sync("default", "src/cart.tsx", "\n" + CART);

        Document update = reviewer.page(list.attr("data-source") + "?seen=" + list.attr("data-stamp"));
        assertThat(update.select(".marked").eachAttr("data-line")).containsExactly("2", "5");
    }

    /** Returns the id of the file's first thread. */
    private long sync(String source, String path, String content) {
        return team.agent
                .json("files", List.of(Map.of("path", path, "content", content)))
                .queryParam("source", source)
                .post(team.path + "/markers/sync")
                .then()
                .statusCode(200)
                .extract()
                .jsonPath()
                .getLong("markers[0].annotation_id");
    }
}
