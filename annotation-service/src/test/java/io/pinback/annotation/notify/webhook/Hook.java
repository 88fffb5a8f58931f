package io.pinback.annotation.notify.webhook;

import static io.pinback.annotation.notify.webhook.Receiver.patiently;

import io.pinback.annotation.support.Client;
import io.pinback.annotation.support.Rows;
import io.pinback.annotation.support.Team;
import io.restassured.path.json.JsonPath;
import io.restassured.response.ValidatableResponse;
import java.util.List;

/** A webhook, as its owner sees it through the API. */
record Hook(Client owner, long id, String path, String secret) {
    static Hook create(Team team, Object... body) {
        JsonPath made = team.owner
                .post(team.path + "/webhooks", body)
                .statusCode(201)
                .extract()
                .jsonPath();
        long id = made.getLong("webhook.id");
        return new Hook(team.owner, id, team.path + "/webhooks/" + id, made.getString("secret"));
    }

    JsonPath read() {
        return owner.read(path).setRootPath("webhook");
    }

    void change(Object... body) {
        owner.patch(path, body).statusCode(200);
    }

    void sendTest() {
        owner.post(path + "/test").statusCode(202);
    }

    /** One field of each delivery, newest first. */
    <T> List<T> log(String field) {
        return owner.read(path + "/deliveries").getList("deliveries." + field);
    }

    void awaitLog(String field, Object... newestFirst) {
        patiently().until(() -> log(field), List.of(newestFirst)::equals);
    }

    ValidatableResponse resendNewest() {
        return owner.post(path + "/deliveries/" + log("id").get(0) + "/resend");
    }

    /** Waits for every pending delivery's attempt to end, then makes them due as if they had been tried so long. */
    void retryAfter(String triedFor) {
        String pending = " where kind = 'webhook' and group_id = ?";
        patiently()
                .until(() -> Rows.select("select id from job" + pending + " and (leased or due_at <= now())", id)
                        .isEmpty());
        Rows.change(
                "update job set tried_since = now() - ?::interval, due_at = case when leased then due_at else now() end"
                        + pending,
                triedFor,
                id);
    }
}
