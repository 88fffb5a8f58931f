package io.pinback.system.browser;

import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.embedded.Mail;
import io.pinback.system.SharedStack;
import io.pinback.system.harness.Annotation;
import io.pinback.system.harness.Person;
import io.pinback.system.harness.Project;
import io.pinback.system.harness.Stack;
import io.pinback.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

@ExtendWith({Chromium.class, SharedStack.class})
class JourneysIT {
    private static final String FEEDBACK = "The button is too faint";
    private static final String REPLY = "Fixed: darker button";

    @Test
    void feedbackGoesFromAPinToTheDigestAndBack(Stack stack, Tab tab, @TempDir Path folder) throws IOException {
        Review review = Review.on(stack);
        tab.openAs(review.reviewer(), review.site());
        tab.click(".card");
        tab.click("[data-open=upload]");
        tab.choose(Files.write(folder.resolve("Panier café.png"), Project.image()));
        tab.click("#upload .primary");
        tab.awaitText("h1", "Panier café");
        tab.await("the scripts").until(() -> tab.find("#zoom-fit").getText().endsWith("%"));
        tab.click(".sheet");
        tab.press(FEEDBACK);
        tab.click("#composer .primary");
        tab.awaitText(".thread", FEEDBACK);

        new Annotation(review.newest().required("id").asLong())
                .answer(review.project().agent(), REPLY);

        tab.awaitText(".thread[data-status=resolved]", Project.AGENT, "Agent", REPLY);
        Mail digest = stack.awaitMail(review.reviewer(), REPLY);
        tab.click("[aria-label='Your account']");
        tab.click("[action='/sign-out'] button");
        tab.find("[name=password]");
        tab.open(Files.writeString(folder.resolve("digest.html"), digest.html()).toUri());
        assertThat(tab.find("img").getDomProperty("naturalWidth"))
                .as("the picture of the fix")
                .isEqualTo("488");
        tab.openAs(
                review.reviewer(),
                Jsoup.parse(digest.html()).select("a[href*=/annotations/]").attr("href"));
        tab.awaitText(".thread[aria-current]", FEEDBACK, REPLY);
        tab.awaitText(".spot[aria-current] .pin", "1");
    }

    @Test
    @Tag("deployment")
    void aTeammatesResolutionReachesTheDigestAndOnesOwnDoesNot(Stack stack, Tab tab) {
        Review review = Review.on(stack);
        Person author = review.reviewer().withWindowHeldOpen();
        Person teammate = Person.create(stack.admin(), Samples.DESIGNER, Tab.PASSWORD);
        review.project().add(teammate);
        Annotation own = review.annotate("Never mind this");
        Annotation theirs = review.annotate(FEEDBACK);

        tab.openAs(author, review.linkTo(own));
        tab.click("[formaction$=resolve]");
        tab.awaitCount(".thread[data-status=resolved]", 1);
        tab.forgetSession();
        tab.openAs(teammate, review.linkTo(theirs));
        tab.type(".reply textarea", REPLY);
        tab.click("[formaction$=resolve]");
        tab.awaitCount(".thread[data-status=resolved]", 2);
        stack.awaitIntake();
        stack.ops().flush(author);

        Mail digest = stack.awaitMail(author, FEEDBACK);
        assertThat(digest.subject()).isEqualTo("[Pinback] 1 annotation resolved in " + Samples.PROJECT);
        assertThat(digest.text()).contains(REPLY, Samples.DESIGNER).doesNotContain("Never mind");
    }

    @Test
    @Tag("deployment")
    void feedbackInCodeHasTheSameControlsAndFollowsASync(Stack stack, Tab tab) {
        Review review = Review.on(stack);
        review.sync("src/cart.js", "// @feedback: Name this better\nconst x = 1;\n");
        tab.openAs(review.reviewer(), review.newest().required("url").asText());
        tab.type(".reply textarea", "Call it total");

        review.sync("src/basket.js", "// @anno-q: Why two?\nconst y = 2;\n");
        tab.awaitText(".file", "src/basket.js", "const y = 2;");
        tab.click("[aria-current] [formaction$=resolve]");

        tab.awaitText(".thread[data-status=resolved]", "Name this better", "Call it total");
    }

    @Test
    @Tag("deployment")
    void aReviewNeedsOnlyTheKeyboard(Stack stack, Tab tab) {
        Review review = Review.on(stack);
        review.upload(Project.image());
        tab.openAs(review.reviewer(), review.workspace());

        tab.press("?");
        tab.awaitText("dialog", "Keyboard shortcuts");
        tab.press(Keys.ESCAPE, "n", Keys.ARROW_LEFT);
        tab.pressWith(Keys.SHIFT, Keys.ARROW_RIGHT, Keys.ARROW_DOWN);
        tab.press(Keys.ENTER, FEEDBACK);
        tab.pressWith(Keys.CONTROL, Keys.ENTER);
        tab.awaitText(".thread[aria-current]", FEEDBACK);
        assertThat(review.newest().required("type").asText()).isEqualTo("region");
        assertThat(review.newest().requiredAt("/coordinates/x_percent").asDouble())
                .isBetween(48.0, 49.5);

        tab.press("e");
        tab.find(".thread[data-status=resolved]");
        tab.press("f");
        tab.awaitCount(".thread, .pin", 0);
        tab.press("f", "j", "r", "Not yet", Keys.ESCAPE, "e");
        tab.awaitText(".thread[data-status=open]", "reopened", "Not yet");
        tab.press("c");
        tab.awaitCount(".sheet", 2);
    }

    @Test
    @Tag("deployment")
    void onesOwnWordsCanBeEditedAndDeleted(Stack stack, Tab tab) {
        Review review = Review.on(stack);
        tab.openAs(review.reviewer(), review.linkTo(review.annotate("Too faint")));

        tab.click("[data-edit]");
        tab.press(", and too small");
        tab.click(".edit .primary");
        tab.awaitText(".text", "Too faint, and too small");

        tab.click("[aria-label=Delete]");
        tab.click("#toast button");
        tab.awaitText(".text", "Too faint, and too small");
        assertThat(review.newest().required("comment").asText()).isEqualTo("Too faint, and too small");
        tab.click("[aria-label=Delete]");
        tab.awaitText(".empty", "No comments yet");
        assertThat(tab.shown(".pin")).isEmpty();
    }

    @Test
    @Tag("deployment")
    void aDroppedOrPastedImageBecomesTheNextVersion(Stack stack, Tab tab) {
        Review review = Review.on(stack);
        tab.openAs(review.reviewer(), review.workspace());
        String carrying = """
                const data = new DataTransfer();
                data.items.add(new File([Uint8Array.from(atob(arguments[0]), c => c.charCodeAt(0))], 'image.png'));
                document.body.dispatchEvent(Object.assign(new Event('%s', {bubbles: true, cancelable: true}), {%s: data}));
                """;
        String image = Base64.getEncoder().encodeToString(Project.image());

        tab.run(carrying.formatted("drop", "dataTransfer"), image);
        tab.click("#upload .primary");
        tab.awaitText(".toolbar summary", "Version 2");
        tab.reload();
        tab.run(carrying.formatted("paste", "clipboardData"), image);
        tab.find("#upload img");
        tab.press(Keys.ENTER);
        tab.awaitText(".toolbar summary", "Version 3");
    }
}
