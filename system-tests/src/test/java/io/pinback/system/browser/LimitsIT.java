package io.pinback.system.browser;

import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.system.Cli;
import io.pinback.system.Command;
import io.pinback.system.SharedStack;
import io.pinback.system.harness.Annotation;
import io.pinback.system.harness.Project;
import io.pinback.system.harness.Sql;
import io.pinback.system.harness.Stack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Long threads and full projects, as a person meets them. */
@Tag("deployment")
@ExtendWith({Chromium.class, SharedStack.class})
class LimitsIT {
    private static final String REPLIES = ".message ~ .message";
    private static final String NO_ROOM = "of its quota of 50 GB, and has no room";

    private final Review review;
    private final Sql sql;

    @TempDir
    private Path folder;

    LimitsIT(Stack stack) {
        review = Review.on(stack);
        sql = new Sql(stack.servers().annotationDatabase());
    }

    @ParameterizedTest
    @CsvSource({"1440, 900", "390, 844"})
    void aLongThreadOpensOnItsLatestRepliesAndKeepsTheEarlierOnesAsNewOnesArrive(int width, int height, Tab tab) {
        Annotation annotation = withReplies(review.annotate("Trop pâle"), 150);
        tab.resize(width, height);
        tab.openAs(review.reviewer(), review.linkTo(annotation));
        tab.awaitCount(REPLIES, 20);
        awaitInView(tab, "Réponse 150");

        tab.click(".earlier");
        tab.awaitCount(REPLIES, 120);
        awaitInView(tab, "Réponse 130");
        assertThat(tab.run("return document.getElementById('news').textContent"))
                .isEqualTo("");

        annotation.reply(review.project().agent(), "C’est fait 👍");
        tab.awaitCount(REPLIES, 121);
        tab.click(".earlier");
        tab.awaitCount(REPLIES, 151);
        assertThat(tab.shown(".earlier")).isEmpty();
    }

    @Test
    void aLongThreadThatIsChosenFromTheListOpensBesideItsPinOnItsLatestReplies(Tab tab) {
        withReplies(review.annotate("Trop pâle"), 30);
        tab.openAs(review.reviewer(), review.workspace());

        tab.click(".thread .number");

        awaitInView(tab, "Réponse 30");
    }

    @Test
    void aFullThreadInCodeKeepsTheRefusedReplyInItsBox(Tab tab) {
        review.sync("cart.js", "// @feedback: Arrondir à 5 €\nsum();\n");
        Annotation annotation =
                withReplies(new Annotation(review.newest().required("id").asLong()), 1_000);
        tab.openAs(review.reviewer(), review.site().resolve(annotation.path()));
        awaitInView(tab, "Réponse 1000");

        tab.type(".reply textarea", "Voilà");
        tab.click(".reply .primary");

        tab.awaitText(".reply .error", "limit of 1,000 replies");
        assertThat(tab.valueOf(".reply textarea")).isEqualTo("Voilà");
        tab.click(".earlier");
        tab.awaitText(".earlier", "880");
    }

    @Test
    void aFullProjectSaysSoInTheBrowserAndOnTheCommandLine(Tab tab) throws IOException {
        sql.run("insert into project_use (project_id, bytes) values (%d, %d)"
                .formatted(review.project().id(), 50L << 30));

        tab.openAs(review.reviewer(), review.home());
        tab.click("[data-open=upload]");
        tab.choose(Files.write(folder.resolve("Panier café.png"), Project.image()));
        tab.click("#upload .primary");
        tab.awaitText("#upload .error", NO_ROOM, "An owner can delete");

        Files.writeString(folder.resolve("pitch.html"), "<title>Café</title><section class=slide>Un</section>");
        Command publish = Cli.shell(
                folder,
                Map.of(
                        "PINBACK_URL",
                        review.site().toString(),
                        "PINBACK_TOKEN",
                        review.project().agent().token()),
                "pinback deck publish pitch.html");
        assertThat(publish.exitCode()).isNotZero();
        assertThat(publish.output()).contains(NO_ROOM, "An owner can delete");

        tab.open(review.home() + "/settings");
        tab.awaitText("#storage", "50 GB of 50 GB used", "1 unpublished deck draft");
    }

    private Annotation withReplies(Annotation annotation, int count) {
        sql.run("""
                insert into entry (annotation_id, person_id, action, body)
                select id, person_id, 'COMMENT', 'Réponse ' || n from annotation, generate_series(1, %2$d) n where id = %1$d order by n;
                update annotation set entry_count = %2$d where id = %1$d
                """.formatted(annotation.id(), count));
        return annotation;
    }

    private static void awaitInView(Tab tab, String text) {
        tab.await(text + " in view").until(() -> Boolean.TRUE.equals(tab.run("""
                const text = [...document.querySelectorAll('.text')].find(each => each.textContent === arguments[0]);
                const box = text?.getBoundingClientRect();
                return !!box && text.contains(document.elementFromPoint(box.left + 4, box.top + 4))""", text)));
    }
}
