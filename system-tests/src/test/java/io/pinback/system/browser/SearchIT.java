package io.pinback.system.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.system.SharedStack;
import io.pinback.system.harness.Stack;
import io.pinback.testing.Samples;
import java.net.URLEncoder;
import java.util.Locale;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openqa.selenium.WebElement;

@Tag("deployment")
@ExtendWith({Chromium.class, SharedStack.class})
class SearchIT {
    @Test
    void threadsAreFilteredByAuthorByUnreadAndByWhoOwesAReply(Stack stack, Tab tab) {
        Review review = Review.on(stack);
        review.annotate("Quiet");
        review.annotate("Asked back").reply(review.project().agent(), "Which one?");
        review.project().annotate(review.project().agent(), "By the agent");
        tab.openAs(review.reviewer(), review.home() + "/threads");
        tab.awaitCount(".inbox li", 3);

        String author = Samples.REVIEWER.toLowerCase(Locale.ROOT);
        tab.type("[name=author]", author + "\n");
        awaitThreads(tab, "Quiet", "Asked back");

        for (String filter : new String[] {"unread", "needs_my_reply"}) {
            tab.open(review.home() + "/threads?author=" + URLEncoder.encode(author, UTF_8));
            tab.click("[name=" + filter + "]");
            tab.click("[role=search] button");
            awaitThreads(tab, "Asked back");
        }
    }

    private static void awaitThreads(Tab tab, String... comments) {
        tab.await("the threads")
                .untilAsserted(() -> assertThat(tab.shown(".inbox li p[dir]"))
                        .map(WebElement::getText)
                        .containsExactlyInAnyOrder(comments));
    }
}
