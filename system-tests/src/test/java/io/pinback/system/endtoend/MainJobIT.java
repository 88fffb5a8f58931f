package io.pinback.system.endtoend;

import static io.pinback.system.harness.Patience.await;
import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.embedded.Mail;
import io.pinback.system.SharedStack;
import io.pinback.system.harness.Annotation;
import io.pinback.system.harness.Person;
import io.pinback.system.harness.Project;
import io.pinback.system.harness.Stack;
import io.pinback.testing.Samples;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedStack.class)
class MainJobIT {
    private static final String FEEDBACK = "The button is too faint";
    private static final String REPLY = "Fixed: darker button. Changed: buttons.css:42";

    @Test
    void anAgentsFixReachesTheAuthorOnceWhenTheWindowClosesByItself(Stack stack) {
        // Without replies on open threads, it does not matter whether a window closes between the agent's two calls.
        Person author = Person.create(stack.admin(), Samples.REVIEWER);
        author.api().patch("/me", Map.of("replies", false));
        Project shop = Project.create(author, Samples.PROJECT);
        Annotation annotation = shop.annotate(author.api(), FEEDBACK);

        annotation.reply(shop.agent(), REPLY);
        annotation.resolve(shop.agent());

        Mail mail = stack.awaitMail(author, FEEDBACK);
        assertThat(mail.subject()).isEqualTo("[Pinback] 1 annotation resolved in " + Samples.PROJECT);
        assertThat(List.of(mail.text(), Jsoup.parse(mail.html()).text()))
                .allSatisfy(
                        body -> assertThat(body).contains(FEEDBACK, REPLY, Project.AGENT, Project.PAGE, Project.TITLE));
        await("the item's mark")
                .untilAsserted(() -> assertThat(
                                stack.ops().trace(annotation).required("events").findValues("notified_at"))
                        .filteredOn(time -> time.isTextual())
                        .hasSize(1));

        awaitALaterWindow(stack, shop);
        assertThat(stack.ops().batchesOf(author)).hasSize(1);
        assertThat(stack.smtp().mailTo(author.email())).hasSize(1);
    }

    /** Another author's digest is the proof that a later window has closed and been sent. */
    private static void awaitALaterWindow(Stack stack, Project shop) {
        Person witness = Person.create(stack.admin(), Samples.DESIGNER);
        shop.add(witness);
        shop.annotate(witness.api(), "Later").resolve(shop.agent());
        stack.awaitMail(witness, "Later");
    }
}
