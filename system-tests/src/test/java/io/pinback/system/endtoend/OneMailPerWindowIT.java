package io.pinback.system.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.embedded.Mail;
import io.pinback.system.harness.Annotation;
import io.pinback.system.harness.Crowd;
import io.pinback.system.harness.Project;
import io.pinback.testing.Samples;
import java.util.List;
import org.junit.jupiter.api.Test;

class OneMailPerWindowIT extends OneWindow {
    @Test
    void oneAuthorInTwoProjectsGetsOneMail() {
        Project blog = Project.create(author, "Blog");

        shop.annotate(author.api(), "Too faint").resolve(shop.agent());
        blog.annotate(author.api(), "Too small").resolve(blog.agent());

        assertThat(closeWindowOf(author)).singleElement().satisfies(mail -> {
            assertThat(mail.subject()).isEqualTo("[Pinback] 2 annotations resolved in 2 projects");
            assertThat(mail.text())
                    .containsSubsequence(Samples.PROJECT, "Too faint")
                    .containsSubsequence("Blog", "Too small");
        });
    }

    @Test
    void fiftyResolutionsAtOnceMakeOneMailThatCountsFifty() {
        List<Annotation> annotations = new Crowd(4).make(50, n -> shop.annotate(author.api(), "Point " + n));

        new Crowd(50).forEach(annotations, annotation -> annotation.resolve(shop.agent()));

        assertThat(closeWindowOf(author))
                .extracting(Mail::subject)
                .containsExactly("[Pinback] 50 annotations resolved in " + Samples.PROJECT);
    }

    @Test
    void aResolutionShowsAReplyFromAnEarlierWindow() {
        Annotation annotation = shop.annotate(author.api(), "Too faint");
        annotation.reply(shop.agent(), "Fixed: darker button");
        closeWindowOf(author);

        annotation.resolve(shop.agent());

        assertThat(closeWindowOf(author))
                .allSatisfy(mail -> assertThat(mail.text()).contains("Fixed: darker button"))
                .extracting(Mail::subject)
                .containsExactly(
                        "[Pinback] 1 new reply in " + Samples.PROJECT,
                        "[Pinback] 1 annotation resolved in " + Samples.PROJECT);
    }
}
