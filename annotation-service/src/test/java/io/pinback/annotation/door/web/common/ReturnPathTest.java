package io.pinback.annotation.door.web.common;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.NullAndEmptySource;
import org.junit.jupiter.params.provider.ValueSource;

class ReturnPathTest {
    @ParameterizedTest
    @NullAndEmptySource
    @ValueSource(
            strings = {
                "https://elsewhere.test",
                "//elsewhere.test",
                "/\\elsewhere.test",
                "/\t/elsewhere.test",
                "/\n/elsewhere.test",
                " //elsewhere.test",
                "javascript:alert(1)",
                "/ok\r\nSet-Cookie: a=b",
                "elsewhere.test"
            })
    void whatCouldLeaveTheSiteLeadsHome(String wanted) {
        assertThat(ReturnPath.orHome(wanted)).isEqualTo("/");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/annotations/4", "/screenshots/7?viewport=mobile&thread=3", "/accounts?search=a%20b"})
    void aPathOfThisSiteIsKept(String wanted) {
        assertThat(ReturnPath.orHome(wanted)).isEqualTo(wanted);
    }
}
