package io.pinback.system.audit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.embedded.Mail;
import io.pinback.system.audit.Finding.Kind;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AuditTest {
    private static final String REVIEWER = "reviewer@example.test";
    private static final String DESIGNER = "designer@example.test";

    private final Ledger ledger = new Ledger();
    private final String first = Ledger.newMarker();
    private final String second = Ledger.newMarker();

    @BeforeEach
    void acknowledgeTwoResolutions() {
        ledger.expect(first, REVIEWER);
        ledger.expect(second, REVIEWER);
    }

    @Test
    void findsNothingWhenEachItemReachedItsAuthorOnce() {
        assertThat(audit(mail("a", REVIEWER, first, second))).isEmpty();
        assertThat(audit(mail("a", REVIEWER, first), mail("b", REVIEWER, second)))
                .isEmpty();
    }

    @Test
    void namesALostItem() {
        assertThat(Audit.of(ledger, List.of(mail("a", REVIEWER, first))))
                .containsExactly(new Finding(Kind.LOST, second + " never reached " + REVIEWER));
    }

    @Test
    void countsEveryRecipientOfAnItem() {
        ledger.expect(first, DESIGNER);
        Mail toReviewer = mail("a", REVIEWER, first, second);

        assertThat(audit(toReviewer, mail("b", DESIGNER, first))).isEmpty();
        assertThat(Audit.of(ledger, List.of(toReviewer)))
                .containsExactly(new Finding(Kind.LOST, first + " never reached " + DESIGNER));
        assertThat(audit(toReviewer, mail("b", DESIGNER, first), mail("c", DESIGNER, first)))
                .containsExactly(Kind.LISTED_TWICE);
    }

    @Test
    void findsAnItemInTwoBatchesOrTwiceInOne() {
        assertThat(audit(mail("a", REVIEWER, first, second), mail("b", REVIEWER, second)))
                .containsExactly(Kind.LISTED_TWICE);
        assertThat(audit(mail("a", REVIEWER, first, second, first))).containsExactly(Kind.LISTED_TWICE);
    }

    @Test
    void countsEachRepeatOfAMail() {
        Mail mail = mail("a", REVIEWER, first, second);

        assertThat(audit(mail, mail, mail)).containsExactly(Kind.REPEATED, Kind.REPEATED);
    }

    @Test
    void aRepeatThatDiffersIsNoMereRepeat() {
        Mail mail = mail("a", REVIEWER, first, second);
        Mail redated = Mail.parse(REVIEWER, ("Date: 1 Mar 2026 09:00 +0000\r\n" + mail.raw()).getBytes(UTF_8));

        assertThat(audit(mail, mail("a", REVIEWER, second, first))).containsExactly(Kind.CHANGED);
        assertThat(audit(mail, mail("a", DESIGNER, first, second))).containsExactly(Kind.CHANGED);
        assertThat(audit(mail, redated)).containsExactly(Kind.CHANGED);
    }

    @Test
    void mailToTheWrongPersonIsAlsoLostToTheRightOne() {
        assertThat(audit(mail("a", REVIEWER, first), mail("b", DESIGNER, second)))
                .containsExactly(Kind.MISDIRECTED, Kind.LOST);
    }

    @Test
    void findsMailThatNothingCalledFor() {
        Mail proper = mail("a", REVIEWER, first, second);

        assertThat(audit(proper, mail("b", REVIEWER, Ledger.newMarker()))).containsExactly(Kind.UNEXPECTED);
        assertThat(audit(proper, mail("b", REVIEWER))).containsExactly(Kind.UNEXPECTED);
        assertThat(audit(proper, mail("", REVIEWER, first))).containsExactly(Kind.UNEXPECTED);
    }

    private List<Kind> audit(Mail... mails) {
        return Audit.of(ledger, List.of(mails)).stream().map(Finding::kind).toList();
    }

    private static Mail mail(String key, String recipient, String... markers) {
        String raw = "X-Idempotency-Key: " + key + "\r\nSubject: Digest\r\n\r\n" + String.join("\r\n", markers);
        return Mail.parse(recipient, raw.getBytes(UTF_8));
    }
}
