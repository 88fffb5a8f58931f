package io.pinback.system.browser;

import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.system.SharedStack;
import io.pinback.system.harness.Annotation;
import io.pinback.system.harness.Person;
import io.pinback.system.harness.Stack;
import io.pinback.testing.Samples;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openqa.selenium.Keys;

@Tag("deployment")
@ExtendWith({Chromium.class, SharedStack.class})
class NotificationsIT {
    private static final String REPLY_BOX = ".reply textarea";

    @Test
    void thePickerWritesAMentionThatShowsAsAName(Stack stack, Tab tab) {
        Review review = Review.on(stack);
        Person designer = Person.create(stack.admin(), Samples.DESIGNER);
        review.project().add(designer);
        tab.openAs(review.reviewer(), review.linkTo(review.annotate("Too faint")));

        tab.type(REPLY_BOX, "Ask @");
        tab.find("#mention-picker li");
        tab.press(Keys.ESCAPE);
        tab.awaitCount("#mention-picker", 0);
        tab.press("desi");
        tab.awaitText("#mention-picker [aria-selected=true]", Samples.DESIGNER);
        tab.press(Keys.ENTER, "first");

        assertThat(tab.valueOf(REPLY_BOX)).isEqualTo("Ask @" + designer.email() + " first");
        tab.click(".reply .primary");
        tab.awaitText(".text", "Ask @" + Samples.DESIGNER + " first");
        assertThat(designer.api().get("/me/notifications").findValuesAsText("reason"))
                .containsExactly("mention");
    }

    @Test
    void openingAThreadMarksItReadAndAPollDoesNot(Stack stack, Tab tab) {
        Review review = Review.on(stack);
        Annotation annotation = review.annotate("Too faint");
        annotation.reply(review.project().agent(), "Which button?");
        tab.openAs(review.reviewer(), review.workspace());
        tab.awaitText("#unread-count", "1");

        tab.click("#inbox-link");
        tab.click(".inbox .unread a");
        tab.find(".thread[aria-current]");
        tab.awaitCount("#unread-count", 0);

        annotation.reply(review.project().agent(), "The pay button?");
        tab.awaitText(".thread", "The pay button?");
        annotation.reply(review.project().agent(), "Or the link?");
        tab.awaitText(".thread", "Or the link?");
        assertThat(unread(review)).isEqualTo(2);

        tab.click(".thread .text");
        tab.await("the thread to be read").until(() -> unread(review) == 0);
    }

    @Test
    void aThreadIsMutedAndAProjectWatchedWithOneClickEach(Stack stack, Tab tab) {
        Review review = Review.on(stack);
        Annotation annotation = review.annotate("Too faint");
        tab.openAs(review.reviewer(), review.linkTo(annotation));
        tab.type(REPLY_BOX, "A draft");

        tab.click(".subscription [value=muted]");
        tab.awaitText(".subscription [aria-pressed=true]", "Mute");
        annotation.reply(review.project().agent(), "Which button?");

        assertThat(unread(review)).isZero();
        assertThat(tab.valueOf(REPLY_BOX)).isEqualTo("A draft");

        tab.open(review.home());
        tab.click(".watch");
        tab.find(".watch[aria-pressed=true]");
        review.project().annotate(review.project().agent(), "Found by a bot");

        assertThat(unread(review)).isEqualTo(1);
    }

    private static int unread(Review review) {
        return review.reviewer()
                .api()
                .get("/me/notifications")
                .required("unread_count")
                .asInt();
    }
}
