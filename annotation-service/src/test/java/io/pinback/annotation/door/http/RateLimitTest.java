package io.pinback.annotation.door.http;

import static io.pinback.annotation.support.Client.newPerson;
import static io.pinback.annotation.support.Client.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.pinback.annotation.support.Browser;
import io.pinback.annotation.support.Client;
import io.pinback.annotation.support.Together;
import io.quarkus.test.junit.QuarkusMock;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RateLimitTest {
    private static final int BURST = 5;

    @Test
    void aTokenPastItsBurstWaitsAndOthersDoNot() {
        Client eager = newPerson("Eager");
        Client calm = newPerson("Calm");
        QuarkusMock.installMockForType(new RateLimit(1, BURST), RateLimit.class);

        List<Response> answers = Together.run(40, i -> eager.request().get("/me"));

        assertThat(answers).filteredOn(answer -> answer.statusCode() == 200).hasSizeGreaterThanOrEqualTo(BURST);
        assertThat(answers)
                .filteredOn(answer -> answer.statusCode() != 200)
                .isNotEmpty()
                .allSatisfy(answer -> {
                    assertThat(refusal(answer.then(), 429, "rate_limited")).contains("bursts of 5");
                    assertThat(answer.header("Retry-After")).isEqualTo("1");
                });
        calm.get("/me").statusCode(200);
        await().untilAsserted(() -> eager.get("/me").statusCode(200));
    }

    @Test
    void theWebDoorCountsEachPersonAndEachSignedOutClient() {
        Browser eager = Browser.of(newPerson("Eager"));
        Browser calm = Browser.of(newPerson("Calm"));
        QuarkusMock.installMockForType(new RateLimit(1, BURST), RateLimit.class);

        for (Browser visitor : List.of(eager, Browser.SIGNED_OUT)) {
            assertThat(Together.run(40, i -> visitor.get("/password")))
                    .filteredOn(answer -> answer.statusCode() != 200)
                    .isNotEmpty()
                    .allSatisfy(answer -> {
                        assertThat(Browser.html(answer, 429).text()).contains("bursts of 5");
                        assertThat(answer.header("Retry-After")).isEqualTo("1");
                    });
        }
        calm.page("/password");
    }
}
