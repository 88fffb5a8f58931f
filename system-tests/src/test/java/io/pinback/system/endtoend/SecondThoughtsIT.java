package io.pinback.system.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.embedded.Mail;
import io.pinback.system.harness.Annotation;
import io.pinback.system.harness.Person;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import org.junit.jupiter.api.Test;

/** What happens between a resolution and the close of its window. */
class SecondThoughtsIT extends OneWindow {
    @Test
    void aReopenedAnnotationIsNotMailed() {
        pendingResolutionFor(author).reopen(author.api(), "Still faint");

        assertThat(closeWindowOf(author)).isEmpty();
    }

    @Test
    void oneThatIsResolvedAgainIsListedOnceWithTheNewReply() {
        Annotation annotation = pendingResolutionFor(author);

        annotation.reopen(author.api(), "Still faint");
        annotation.answer(shop.agent(), "Darker still");

        assertThat(closeWindowOf(author))
                .singleElement()
                .extracting(Mail::text)
                .asString()
                .containsOnlyOnce("Too faint")
                .contains("Darker still")
                .doesNotContain("First try");
    }

    @Test
    void aDeletedAnnotationIsNotMailed() {
        pendingResolutionFor(author).delete(author.api());

        assertThat(closeWindowOf(author)).isEmpty();
    }

    @Test
    void anAuthorWhoWasRemovedFromTheProjectIsNotMailed() {
        Person guest = newAuthor();
        long membership = shop.add(guest);
        pendingResolutionFor(guest);

        shop.remove(membership);

        assertThat(closeWindowOf(guest)).isEmpty();
    }

    @Test
    void theUnsubscribeLinkStopsMailWhenPostedToAndNotWhenOpened() {
        pendingResolutionFor(author);
        String header = closeWindowOf(author).get(0).header("List-Unsubscribe");
        var link = HttpRequest.newBuilder(URI.create(header.substring(1, header.indexOf('>'))));

        pendingResolutionFor(author);
        assertThat(statusOf(link.GET())).isEqualTo(200);
        assertThat(closeWindowOf(author)).hasSize(2);

        pendingResolutionFor(author);
        link.header("Content-Type", "application/x-www-form-urlencoded");
        assertThat(statusOf(link.POST(BodyPublishers.ofString("List-Unsubscribe=One-Click"))))
                .isBetween(200, 299);
        assertThat(closeWindowOf(author)).hasSize(2);
    }

    private Annotation pendingResolutionFor(Person person) {
        Annotation annotation = shop.annotate(person.api(), "Too faint");
        annotation.answer(shop.agent(), "First try");
        stack.awaitIntake();
        assertThat(stack.ops().trace(annotation).findValuesAsText("state")).contains("pending");
        return annotation;
    }

    private static int statusOf(HttpRequest.Builder request) {
        return HttpClient.newHttpClient()
                .sendAsync(request.build(), BodyHandlers.discarding())
                .join()
                .statusCode();
    }
}
