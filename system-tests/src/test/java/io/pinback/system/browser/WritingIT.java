package io.pinback.system.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.pinback.system.SharedStack;
import io.pinback.system.harness.Annotation;
import io.pinback.system.harness.Person;
import io.pinback.system.harness.Project;
import io.pinback.system.harness.Stack;
import io.pinback.testing.Samples;
import java.util.Base64;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

@Tag("deployment")
@ExtendWith({Chromium.class, SharedStack.class})
class WritingIT {
    /** Firefox empties a made-up paste's data, so the event is given it as a property. */
    private static final String CARRYING = """
            const [target, type, image, ...names] = arguments;
            const data = new DataTransfer();
            names.forEach(name => data.items.add(new File([Uint8Array.from(atob(image), c => c.charCodeAt(0))], name)));
            target.dispatchEvent(Object.assign(new Event(type, {bubbles: true, cancelable: true}), {clipboardData: data, dataTransfer: data}));
            """;

    private static final String IMAGE = Base64.getEncoder().encodeToString(Project.image());

    private final Review review;

    WritingIT(Stack stack) {
        review = Review.on(stack);
    }

    @Test
    void anImagePastedIntoAReplyGoesWithItAndMakesNoVersion(Tab tab) {
        Annotation annotation = review.annotate("Too faint");
        tab.openAs(review.reviewer(), review.linkTo(annotation));

        tab.run(CARRYING, tab.find(".reply textarea"), "paste", IMAGE, "image.png");
        tab.find(".attached img");
        tab.press("Like this one");
        tab.pressWith(Keys.CONTROL, Keys.ENTER);

        tab.awaitText(".message", "Like this one");
        tab.await("the image").until(() -> "1280".equals(tab.find(".images img").getDomProperty("naturalWidth")));
        assertThat(tab.run("return document.activeElement.id")).isEqualTo("reply-" + annotation.id());
        assertThat(pages().findValuesAsText("version_count")).containsExactly("1");
    }

    @Test
    void anImageDroppedIntoAReplyIsUndoneOrSentWithItsResolution(Tab tab) {
        Annotation annotation = review.annotate("Too faint");
        tab.openAs(review.reviewer(), review.linkTo(annotation));
        tab.run(CARRYING, tab.find(".reply textarea"), "drop", IMAGE, "image.png");

        tab.click("[formaction$=resolve]");
        tab.press("z");
        tab.find(".attached img");
        assertThat(review.reviewer().api().get(annotation.path()).findValuesAsText("action"))
                .isEmpty();

        tab.click("[formaction$=resolve]");
        tab.find(".images img");
        tab.await("the resolution")
                .untilAsserted(() -> assertThat(
                                review.reviewer().api().get(annotation.path()).findValuesAsText("action"))
                        .containsExactly("comment", "resolved"));
    }

    @Test
    void everyPastedOrDroppedImageBecomesAPageOfItsOwn(Tab tab) {
        tab.openAs(review.reviewer(), review.home());

        tab.run(CARRYING, tab.find("main"), "drop", IMAGE, "cart.png", "image.png", "image.png");
        tab.click("#upload .primary");
        tab.awaitCount(".card", 4);

        assertThat(pages().findValuesAsText("version_count")).containsOnly("1");
        tab.reload();
        tab.run(CARRYING, tab.find("main"), "paste", IMAGE, "image.png");
        assertThat(tab.valueOf("#upload [name=page]")).startsWith("Pasted 20");
    }

    @Test
    void markdownIsShownAndEachLineTakesItsOwnDirection(Tab tab) {
        tab.openAs(
                review.reviewer(),
                review.linkTo(
                        review.annotate(
                                "مرحبا\nSee **this** in __init__.py, <div> and `a_b`!\n- [docs](https://example.test)\n```\n<b>x</b>\n```")));

        tab.awaitText(".text", "See this in __init__.py, <div> and a_b!");
        assertThat(tab.shown(".text > div"))
                .map(line -> line.getCssValue("direction"))
                .containsExactly("rtl", "ltr");
        assertThat(tab.shown(".text :is(strong, code, li a, pre)"))
                .map(WebElement::getText)
                .containsExactly("this", "a_b", "docs", "<b>x</b>");
    }

    @Test
    void whatIsUndoneNeverHappenedAndWhatIsLeftIsSentOnLeaving(Stack stack, Tab tab) {
        Person teammate = Person.create(stack.admin(), Samples.DESIGNER, Tab.PASSWORD);
        review.project().add(teammate);
        Annotation annotation = review.annotate("Too faint");
        tab.openAs(teammate, review.linkTo(annotation));
        tab.type(".reply textarea", "Not done");

        tab.click("[formaction$=resolve]");
        tab.press("z");

        assertThat(tab.valueOf(".reply textarea")).isEqualTo("Not done");
        tab.find(".reply textarea").clear();
        tab.type(".reply textarea", "Done");
        tab.click("[formaction$=resolve]");
        tab.open(review.home());
        assertThat(stack.awaitMail(review.reviewer(), "Resolved").text())
                .contains("Done")
                .doesNotContain("Not done");
        assertThat(review.reviewer().api().get(annotation.path()).findValuesAsText("action"))
                .containsExactly("comment", "resolved");
    }

    private JsonNode pages() {
        return review.reviewer().api().get(review.home().getPath() + "/pages");
    }
}
