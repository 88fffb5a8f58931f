package io.pinback.annotation.identity.signon;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProviderIdentityTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            https://provider.test,       A@Company.test, email_verified, true,  a@company.test
            https://provider.test,       a@company.test, email_verified, false,
            https://provider.test,       a@company.test, locale,         true,
            https://provider.test,       a@company.test, xms_edov,       1,     a@company.test
            https://provider.test,       not an address, email_verified, true,
            https://provider.test,  \u212Aim@company.test, email_verified, true,
            https://accounts.google.com, a@gmail.com,    email_verified, true,  a@gmail.com
            https://accounts.google.com, a@company.test, email_verified, true,
            """)
    void anAddressCountsOnlyIfTheProviderVouchesForIt(
            String issuer, String email, String claim, String value, String verified) {
        var identity = ProviderIdentity.of(Map.of("iss", issuer, "sub", "1", "email", email, claim, value));

        assertThat(identity.verifiedEmail()).isEqualTo(Optional.ofNullable(verified));
    }

    @Test
    void googleVouchesForAHostedDomain() {
        var identity = ProviderIdentity.of(Map.of(
                "iss",
                "accounts.google.com",
                "sub",
                "1",
                "email",
                "a@company.test",
                "email_verified",
                true,
                "hd",
                "company.test"));

        assertThat(identity.verifiedEmail()).contains("a@company.test");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            a@company.test, 1, a@company.test, a@company.test
                          , 1, a@company.test, a@company.test
            a@company.test, 1, b@company.test,
            a@company.test, 2, a@company.test,
                          , 2, a@company.test,
            """)
    void userInfoFillsAThinTokenOnlyIfItIsAboutTheSamePersonAndAddress(
            String inToken, String subject, String inUserInfo, String verified) {
        Map<String, Object> token = new HashMap<>(Map.of("iss", "https://id.test", "sub", "1"));
        Optional.ofNullable(inToken).ifPresent(address -> token.put("email", address));

        var identity = ProviderIdentity.of(
                token, () -> Optional.of(Map.of("sub", subject, "email", inUserInfo, "email_verified", true)));

        assertThat(identity.verifiedEmail()).isEqualTo(Optional.ofNullable(verified));
    }

    @Test
    void userInfoCannotOverruleTheToken() {
        Map<String, Object> token =
                Map.of("iss", "https://id.test", "sub", "1", "email", "a@company.test", "email_verified", false);

        var identity = ProviderIdentity.of(
                token, () -> Optional.of(Map.of("sub", "1", "email", "a@company.test", "email_verified", true)));

        assertThat(identity.verifiedEmail()).isEmpty();
    }
}
