package io.pinback.annotation.door.http;

import static io.pinback.annotation.support.Client.idOf;
import static io.pinback.annotation.support.Client.invalid;
import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.annotation.support.RawBody;
import io.pinback.annotation.support.Team;
import io.pinback.annotation.support.TestImages;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import java.nio.charset.Charset;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class MultipartTextTest {
    private Team team;

    @BeforeEach
    void gather() {
        team = new Team();
    }

    @ParameterizedTest
    @CsvSource({
        "Café “Menü” – 5 €, windows-1252, false",
        "Ação, ISO-8859-1, false",
        "Größe ändern für Übersicht, windows-1252, false",
        "L’écran d’accueil à côté, windows-1252, false",
        "Корзина 🛒, UTF-8, false",
        "Корзина, windows-1251, true",
        "Ã© stays, UTF-8, true"
    })
    void aTitleIsReadAsItWasWritten(String title, Charset encoding, boolean named) {
        long made = idOf(upload(title, encoding, named ? encoding.name() : null), "screenshot_id");

        assertThat(team.agent.read("/screenshots/" + made).getString("screenshot.title"))
                .isEqualTo(title);
    }

    @ParameterizedTest
    @CsvSource({"Корзина, windows-1251,", "购物车, GBK,", "Złóż zamówienie, windows-1250,", "Café, windows-1252, UTF-8"})
    void aTitleThatCannotBeReadIsRefusedAndNotGarbled(String title, Charset encoding, String label) {
        assertThat(invalid(upload(title, encoding, label))).contains("encoding");
    }

    private ValidatableResponse upload(String title, Charset encoding, String label) {
        return RawBody.whole(RawBody.MULTIPART, RawBody.form(TestImages.png(8, 8), title.getBytes(encoding), label))
                .send(team.agent, "POST", "/api/v1/screenshots");
    }
}
