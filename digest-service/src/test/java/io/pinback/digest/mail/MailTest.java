package io.pinback.digest.mail;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.pinback.digest.testing.Actor;
import io.pinback.digest.testing.Annotation;
import io.pinback.digest.testing.Author;
import io.pinback.digest.testing.Project;
import io.pinback.digest.testing.ServiceTest;
import io.pinback.embedded.Mail;
import io.pinback.testing.AwkwardText;
import io.pinback.testing.Samples;
import io.pinback.testing.StrictMail;
import io.quarkus.test.junit.QuarkusTest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class MailTest extends ServiceTest {

    private static final String FAMILY = "👨‍👩‍👧‍👦";

    @Test
    void carriesItsKeyAndTheHeadersOfAutomaticMail() {
        publish(author.annotates("Too faint").resolve(AGENT));
        closeWindow();

        Mail mail = onlyMail();
        String key = batch().getString("key");
        assertThat(mail.headers())
                .containsEntry("From", List.of("Pinback <digest@pinback.test>"))
                .containsEntry("To", List.of(author.email()))
                .containsEntry("Message-ID", List.of("<" + key + "@pinback.test>"))
                .containsEntry("X-Idempotency-Key", List.of(key))
                .containsEntry("Resend-Idempotency-Key", List.of(key))
                .containsEntry("List-Unsubscribe", List.of("<https://pinback.test/unsubscribe/secret>"))
                .containsEntry("List-Unsubscribe-Post", List.of("List-Unsubscribe=One-Click"))
                .containsEntry("Auto-Submitted", List.of("auto-generated"))
                .containsEntry("X-Auto-Response-Suppress", List.of("All"));
        assertThat(mail.headers().get("Date")).hasSize(1);
        assertThat(mail.text()).contains("https://pinback.test/unsubscribe/secret", "https://pinback.test/settings");
    }

    @Test
    void everyHeaderSatisfiesAStrictParser() {
        var awkward = new AwkwardText(5);
        Map<String, String> projectOf = new HashMap<>();
        List<ObjectNode> events = new ArrayList<>();
        for (int i = 0; i < 40; i++) {
            Author reader = new Author(clock);
            reader.sets("email", awkward.address());
            reader.sets("unsubscribe_url", "https://pinback.test/unsubscribe/" + "ü".repeat(5 * i));
            projectOf.put(reader.email(), awkward.name(12));
            events.add(reader.annotates("Too faint")
                    .in(Project.named(i + 1, projectOf.get(reader.email())))
                    .resolve(AGENT));
        }
        publish(events);
        closeWindow();

        projectOf.forEach((address, project) -> {
            StrictMail mail = StrictMail.parse(smtp.accepted(address).get(0).raw());
            assertThat(mail.to().getAddress()).isEqualTo(address);
            assertThat(mail.subject()).isEqualTo("[Pinback] 1 annotation resolved in " + project);
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<script>alert(\"x\")</script> & <b>'bold'</b> &amp;",
                "{letter.brand} {#if x}{|y|} {config:property('a')}",
                "Done 🎉 " + FAMILY + " 🇵🇹 naïve ✓ and on, long enough to be folded 🎉🎉🎉🎉🎉🎉🎉🎉🎉🎉🎉🎉",
                "الزر باهت جدًا: כפתור 2",
                "=?UTF-8?Q?not_encoded?= =3D"
            })
    void whatPeopleWriteArrivesAsTheSameText(String text) {
        Annotation annotation =
                author.annotates("A " + text).in(Project.named(3, "P " + text)).on("N " + text, "D " + text);
        Actor actor = new Actor("agent/4", "B " + text);
        publish(annotation.reply(actor, "R " + text), annotation.resolve(actor));
        closeWindow();

        Mail mail = onlyMail();
        Document html = Jsoup.parse(mail.html());
        assertThat(mail.subject()).isEqualTo("[Pinback] 1 annotation resolved in P " + text);
        for (String field : List.of("A ", "P ", "N ", "D ", "B ", "R ")) {
            assertThat(mail.text()).contains(field + text);
            assertThat(html.body().wholeText()).contains(field + text);
        }
        assertThat(html.select("script")).isEmpty();
        assertThat(mail.raw()).isASCII();
    }

    @Test
    void lineBreaksStayInTheBodyAndStartNoHeader() {
        Annotation annotation = author.annotates("One\r\nTwo\rThree\n.\nFour")
                .in(Project.named(3, Samples.PROJECT + "\r\nBcc: other@example.test"));
        publish(annotation.resolve(AGENT));
        closeWindow();

        Mail mail = onlyMail();
        assertThat(mail.subject())
                .isEqualTo("[Pinback] 1 annotation resolved in " + Samples.PROJECT + " Bcc: other@example.test");
        assertThat(mail.headers()).doesNotContainKey("Bcc");
        assertThat(mail.html()).contains("One<br>Two<br>Three<br>.<br>Four");
        assertThat(mail.text()).contains("  > One\n  > Two\n  > Three\n  > .\n  > Four\n");
    }

    @Test
    void longTextIsCutBetweenCharactersAsPeopleSeeThem() {
        Annotation annotation = author.annotates(FAMILY.repeat(201));
        publish(annotation.reply(AGENT, "é".repeat(501)), annotation.resolve(AGENT));
        closeWindow();
        assertThat(onlyMail().text()).contains("> " + FAMILY.repeat(200) + "…\n", " " + "é".repeat(500) + "…\n");
    }

    @Test
    void wontFixIsShownAsSuchByItsOutcomeOrInAnOldRecordByItsNote() {
        Annotation declined = author.annotates("Declined");
        ObjectNode reply = declined.reply(AGENT, "It is the brand's colour");
        ObjectNode resolved = declined.resolve(AGENT);
        resolved.withObject("/data").put("outcome", "wont_fix");
        ObjectNode old = author.annotates("Old").resolve(TEAMMATE, "Won't fix").without("formatversion");
        publish(reply, resolved, old);
        closeWindow();

        for (String body :
                List.of(onlyMail().text(), Jsoup.parse(onlyMail().html()).text())) {
            assertThat(body)
                    .containsSubsequence(
                            "colour",
                            "Won't fix, decided by " + Samples.AGENT,
                            "Won't fix, decided by " + Samples.DESIGNER)
                    .doesNotContain("Resolved by");
        }
    }

    @Test
    void aPlainResolveWhoseNoteSaysWontFixIsShownAsResolvedWithThatNote() {
        ObjectNode plain = author.annotates("Too faint").resolve(TEAMMATE, "Won't fix");
        plain.withObject("/data").putNull("outcome");
        publish(plain);
        closeWindow();

        assertThat(onlyMail().text())
                .containsSubsequence("Won't fix", "Resolved by " + Samples.DESIGNER)
                .doesNotContain("decided");
    }

    @Test
    void aBatchTooLongToBeReadWholeStillLeadsWithItsFirstSectionAndCountsAll() {
        List<ObjectNode> events = new ArrayList<>();
        for (int i = 0; i < Digest.MOST_ENTRIES; i++) {
            events.add(author.annotates("Asked").reply(AGENT, Samples.TEXT));
        }
        events.add(author.annotates("Fixed").resolve(AGENT));
        events.add(author.annotates("Fixed too").in(Project.BLOG).resolve(AGENT));
        publish(events);
        closeWindow();

        assertThat(onlyMail().subject()).isEqualTo("[Pinback] 2 annotations resolved in 2 projects");
        assertThat(onlyMail().text()).contains("150 new replies on open threads");
        assertThat(ops().get("/ops/batches").jsonPath().getMap("batches[0]"))
                .containsAllEntriesOf(Map.of(
                        "mentions",
                        0,
                        "resolutions",
                        2,
                        "reopenings",
                        0,
                        "replies",
                        150,
                        "annotations",
                        0,
                        "approvals",
                        0))
                .containsEntry("contents", "2 annotations resolved, 150 new replies")
                .doesNotContainKey("items_by_section");
    }

    @Test
    void placesAreInNaturalOrder() {
        publish(Stream.of("plans.js:13", "plans.js:4", "App.js:100", "plans.js:" + "9".repeat(30))
                .map(place -> author.annotates("Here").on(place, null).resolve(AGENT))
                .toList());
        closeWindow();
        assertThat(onlyMail().text()).containsSubsequence("App.js:100", "plans.js:4", "plans.js:13", "plans.js:99");
    }

    @Test
    void aThumbnailIsShownAtHalfItsSizeWhereThereIsOne() {
        String url = "https://pinback.test/thumbnails/a?b=1&c=2";
        publish(
                author.annotates("On a screenshot").withThumbnail(url).resolve(AGENT),
                author.annotates("In source code").resolve(AGENT));
        closeWindow();

        assertThat(Jsoup.parse(onlyMail().html()).select("img")).singleElement().satisfies((Element image) -> {
            assertThat(image.attr("src")).isEqualTo(url);
            assertThat(image.attr("width") + "x" + image.attr("height")).isEqualTo("120x80");
        });
    }

    @ParameterizedTest
    @CsvSource({"x, 1, 400", "x, 500, 100", "語, 500, 100", FAMILY + ", 450, 3"})
    void whatExceedsTheSizeBudgetIsCountedInstead(String character, int length, int resolutions) {
        List<ObjectNode> events = new ArrayList<>();
        for (int i = 0; i < resolutions; i++) {
            String text = character.repeat(length);
            events.add(author.annotates(text).resolve(AGENT, text));
        }
        publish(events);
        closeWindow();

        Mail mail = onlyMail();
        String htmlAsSent = mail.raw().substring(mail.raw().indexOf("<!doctype"));
        int shown = Jsoup.parse(mail.html()).select(".card").size();
        assertThat(mail.subject())
                .isEqualTo("[Pinback] " + resolutions + " annotations resolved in " + Samples.PROJECT);
        assertThat(htmlAsSent.getBytes(UTF_8).length).isBetween(40_000, 80_000);
        assertThat(mail.html()).contains("and " + (resolutions - shown) + " more", "Unsubscribe");
        assertThat(mail.text()).contains("and " + (resolutions - shown) + " more");
        assertThat(mail.raw().lines()).allMatch(line -> line.length() <= 998);
    }
}
