package io.pinback.smtp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.pinback.testing.AwkwardText;
import io.pinback.testing.StrictMail;
import java.time.Instant;
import java.util.Map;
import java.util.UUID;
import javax.net.ServerSocketFactory;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What reaches the server is read back by a strict parser. */
class HeadersTest {

    @Property(seed = "12", tries = 200)
    void anySenderRecipientAndSubjectArriveAsTheyWere(@ForAll long seed, @ForAll("subjects") String subject)
            throws Exception {
        var awkward = new AwkwardText(seed);
        String name = awkward.name(60);
        String sender = awkward.address();
        String recipient = awkward.address();

        StrictMail mail = send(name + " <" + sender + ">", recipient, subject);

        assertThat(mail.from().getName()).isEqualTo(name);
        assertThat(mail.from().getAddress()).isEqualTo(sender);
        assertThat(mail.to().getAddress()).isEqualTo(recipient);
        assertThat(mail.subject()).isEqualTo(subject);
    }

    @Provide
    Arbitrary<String> subjects() {
        return Arbitraries.oneOf(
                        Arbitraries.of("word", " word", " ", "=", "?", ".", "x".repeat(70))
                                .list(),
                        Arbitraries.of("a", " ", "\r\n", "\t", "=?", "e\u0301", "語", "🎉", "🇵🇹", "ש")
                                .list())
                .map(pieces -> "[Pinback]" + String.join("", pieces));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Acme, Inc. <digest@example.test>                | Acme, Inc.
            "Acme, Inc." <digest@example.test>              | Acme, Inc.
            "The \\"Shop\\"" <digest@example.test>          | The "Shop"
            digest@example.test (Acme)                      | Acme
            =?UTF-8?Q?B=C3=BCcher?= <digest@example.test>   | Bücher
            <digest@example.test>                           |
            ' digest@example.test '                         |
            """)
    void theSenderMayBeWrittenInAnyUsualWay(String setting, String name) throws Exception {
        StrictMail mail = send(setting, "reader@example.test", "Hello");
        assertThat(mail.from().getName()).isEqualTo(name);
        assertThat(mail.from().getAddress()).isEqualTo("digest@example.test");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            reader@bücher.test  | reader | xn--bcher-kva.test
            reader@straße.test  | reader | xn--strae-oqa.test
            reader@Ab--cd.test  | reader | Ab--cd.test
            a..b.@example.test  | a..b.  | example.test
            a;b:c@example.test  | a;b:c  | example.test
            a"b\\@example.test  | a"b\\  | example.test
            "a;b"@example.test  | a;b    | example.test
            """)
    void anUnusualRecipientStaysOneAddress(String recipient, String localPart, String domain) throws Exception {
        StrictMail mail = send("digest@example.test", recipient, "Hello");
        assertThat(mail.to().getLocalPart()).isEqualTo(localPart);
        assertThat(mail.to().getDomain()).isEqualTo(domain);
    }

    @ParameterizedTest
    @ValueSource(strings = {"one\r\nBcc: other@example.test", "one\ntwo", "Größe"})
    void aFurtherHeaderThatIsNotFitToSendIsRefused(String value) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Message(UUID.randomUUID(), Instant.now(), "", "", "", Map.of("X-Key", value)));
    }

    private static StrictMail send(String from, String recipient, String subject) throws Exception {
        try (var server = new StepwiseServer(ServerSocketFactory.getDefault());
                var connection = Transports.to(server.port(), Map.of("quarkus.mailer.from", from))
                        .connection()) {
            assertThat(connection.send(recipient, Transports.message(subject, subject), TransportTest.AMPLE))
                    .isEqualTo(new SendResult.Accepted());
            return StrictMail.parse(server.messages.get(0));
        }
    }
}
