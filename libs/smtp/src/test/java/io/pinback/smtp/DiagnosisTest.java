package io.pinback.smtp;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiagnosisTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            DEAD_ADDRESS    | 550 5.2.1 The email account that you tried to reach is inactive
            DEAD_ADDRESS    | 550 5.2.1 <rate.limit@example.test>: Postfach stillgelegt, siehe https://example.test/spam
            DEAD_ADDRESS    | 5.2.1
            DEAD_ADDRESS    | 550 5.4.1 Recipient address rejected: Access denied. AS(201806281)
            DEAD_ADDRESS    | 550 5.4.1 [a@example.test]: Recipient address rejected: Access denied
            DEAD_ADDRESS    | 5.0.0 smtp; 5.1.0 - Unknown address error 550-'5.4.1 Recipient address rejected: Access denied'
            DEAD_ADDRESS    | 550 5.5.0 Requested action not taken: mailbox unavailable (S2017062302)
            DEAD_ADDRESS    | 550 5.4.310 DNS domain example.test does not exist
            DEAD_ADDRESS    | 5.4.4 X-Postfix; Host or domain name not found
            BUSY_MAILBOX    | 550 5.2.1 The user you are trying to contact is receiving mail at a rate that prevents more
            BUSY_MAILBOX    | 5.1.1 smtp; 550-5.2.1 The user you are trying to contact is receiving 550 5.2.1 mail too often
            BUSY_MAILBOX    | 550 5.2.122 Recipient's per hour message receive limit exceeded
            MAILBOX_TROUBLE | 552 5.2.2 The recipient's inbox is out of storage space and inactive
            MAILBOX_TROUBLE | 550 5.2.1 Mailbox over quota
            OTHER_CAUSE     | 550 5.2.1 Service unavailable, [example.test] does not accept email over IPv6
            OTHER_CAUSE     | 521 5.2.1 AOL will not accept delivery of this message
            OTHER_CAUSE     | 550 5.1.1 <pinback@example.test>: Sender address rejected: User unknown
            OTHER_CAUSE     | 554 5.7.1 <a@example.test>: Recipient address rejected: Access denied
            OTHER_CAUSE     | 550 5.4.1 Relay Access Denied
            OTHER_CAUSE     | 550 5.4.4 Unable to relay
            OTHER_CAUSE     | 554 5.4.14 Hop count exceeded
            OTHER_CAUSE     | 550 5.1.90 You have reached your daily limit for message recipients
            UNKNOWN         | 550 5.5.0 Syntax error
            UNKNOWN         | 550 No such user
            """)
    void theCodeDecidesAndTheWordsWhereProvidersShareACode(Diagnosis diagnosis, String refusal) {
        assertThat(Diagnosis.of(refusal)).isEqualTo(diagnosis);
    }

    @Test
    void aPhraseMaySpanTheLinesOfAReply() {
        assertThat(Diagnosis.of("550-5.4.1 Recipient\n550-5.4.1 address\n550 5.4.1 rejected"))
                .isEqualTo(Diagnosis.DEAD_ADDRESS);
    }
}
