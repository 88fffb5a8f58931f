package io.pinback.system.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pinback.embedded.Mail;
import io.pinback.system.SharedStack;
import io.pinback.system.harness.Annotation;
import io.pinback.system.harness.Person;
import io.pinback.system.harness.Stack;
import io.pinback.testing.Samples;
import java.io.IOException;
import java.net.URI;
import java.util.UUID;
import javax.imageio.ImageIO;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@Tag("deployment")
@ExtendWith({SharedStack.class, Chromium.class})
class GuestsIT {
    @Test
    void aGuestReviewsGetsADigestComesBackByItAndLosesAllWithTheLink(Stack stack, Tab tab) throws IOException {
        Review review = Review.on(stack);
        var guest = new Person(0, "guest-" + UUID.randomUUID() + "@example.test", null);
        tab.openAs(review.reviewer(), review.workspace());
        tab.click("[aria-label='More about this version']");
        tab.click("a[href*=share_links]");
        tab.click("[action$=share_links] .primary");
        String link = tab.find(".copyable code").getText();

        tab.forgetSession();
        tab.open(link);
        tab.type("[name=name]", Samples.GUEST + "\n");
        tab.click(".sheet");
        tab.type("#composer textarea", "The total is cut off");
        tab.click("#composer .primary");
        tab.awaitText(".thread", Samples.GUEST + " (guest)", "The total is cut off");
        tab.click("a.elsewhere[href='/guest']");
        tab.type("[name=email]", guest.email() + "\n");
        tab.open(Jsoup.parse(stack.awaitMail(guest, "A guest asked").html())
                .select("a")
                .attr("href"));
        tab.click(".primary");
        tab.awaitText("h1", "confirmed");

        var annotation = new Annotation(review.newest().required("id").asLong());
        annotation.resolve(
                review.project().agent(),
                "It wraps now, says " + review.reviewer().email());
        Mail digest = stack.awaitMail(guest, "It wraps now");
        assertThat(digest.text() + digest.html())
                .doesNotContain(review.reviewer().email());
        Document html = Jsoup.parse(digest.html());
        URI thumbnail = URI.create(html.select("img[src*=thumbnails]").attr("src"));
        assertThat(ImageIO.read(thumbnail.toURL())).isNotNull();
        tab.forgetSession();
        tab.open(html.select("a[href*='next=/annotations']").attr("href"));
        tab.awaitText(".thread[aria-current]", "It wraps now, says (address hidden)");

        String links = review.home().getPath() + "/share_links";
        review.reviewer()
                .api()
                .delete(links + "/" + review.reviewer().api().get(links).requiredAt("/share_links/0/id"));
        tab.awaitText("#connection", "revoked or has expired");
        assertThatThrownBy(() -> ImageIO.read(thumbnail.toURL())).isInstanceOf(IOException.class);
        annotation.reply(review.project().agent(), "One more thing");
        stack.awaitQuiet();
        assertThat(stack.smtp().mailTo(guest.email())).hasSize(2);
    }
}
