package io.pinback.system.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.embedded.Mail;
import io.pinback.system.harness.Crowd;
import io.pinback.system.harness.Person;
import io.pinback.system.harness.Project;
import io.pinback.testing.Samples;
import jakarta.mail.BodyPart;
import jakarta.mail.Multipart;
import jakarta.mail.Session;
import jakarta.mail.internet.MimeMessage;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

class HugeDigestIT extends Scenario {
    private static final int RESOLUTIONS = 5000;
    private static final int BUDGET_BYTES = 80 * 1024;
    // Text that swells when it is escaped and encoded, with line breaks of every kind and nowhere to fold.
    private static final String TEXT = "Spot\n.\r\n<\r" + "界&".repeat(300);

    @Test
    void fiveThousandResolutionsMakeOneWellFormedMailWithTheTrueCount() throws Exception {
        replicas.use(1);
        Person author = review.authors(1).get(0).withWindowHeldOpen();
        Project shop = review.project();
        new Crowd(8).make(RESOLUTIONS, n -> {
            shop.annotate(author.api(), TEXT).resolve(shop.agent());
            return n;
        });
        stack.awaitIntake();

        stack.ops().flush(author);
        stack.awaitQuiet();

        assertThat(smtp.breaches()).isEmpty();
        List<Mail> mails = smtp.mailTo(author.email());
        assertThat(mails)
                .singleElement()
                .extracting(Mail::subject)
                .asString()
                .matches("\\[Pinback] 5,?000 annotations resolved in " + Samples.PROJECT);
        Mail mail = mails.get(0);
        assertThat(htmlAsSent(mail).getSize()).isBetween(1, BUDGET_BYTES);
        assertThat(List.of(mail.text(), Jsoup.parse(mail.html()).text()))
                .allSatisfy(body -> assertThat(listed(body) + leftOut(body)).isEqualTo(RESOLUTIONS));
    }

    private static BodyPart htmlAsSent(Mail mail) throws Exception {
        var message = new MimeMessage(
                Session.getInstance(new Properties()),
                new ByteArrayInputStream(mail.raw().getBytes(UTF_8)));
        BodyPart last = ((Multipart) message.getContent()).getBodyPart(1);
        assertThat(last.getContentType()).startsWith("text/html");
        return last;
    }

    private static long listed(String body) {
        return Pattern.compile("Resolved by").matcher(body).results().count();
    }

    private static long leftOut(String body) {
        Matcher more = Pattern.compile("(?i)and ([0-9,]+) more").matcher(body);
        assertThat(more.find()).as("an 'and N more'").isTrue();
        return Long.parseLong(more.group(1).replace(",", ""));
    }
}
