package io.pinback.annotation.review.marker;

import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.annotation.support.Events;
import io.pinback.annotation.support.RawBody;
import io.pinback.annotation.support.Team;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import io.restassured.response.ValidatableResponse;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A team's repository, as its agent key syncs it. New markers are the reviewer's. */
final class Checkout {
    final Team team = new Team();

    /** The options are a query string. */
    JsonPath sync(String options, Object... files) {
        Response answer =
                send(options, Sources.gzip(Sources.tar(files))).extract().response();
        assertThat(answer.statusCode()).as(answer.asString()).isEqualTo(200);
        return answer.jsonPath();
    }

    /** Labelled as curl labels a body by default. */
    ValidatableResponse send(String options, byte[] body) {
        String author = options.contains("author=") ? "" : "author=" + team.reviewer.id() + "&";
        return RawBody.whole("application/x-www-form-urlencoded", body)
                .send(team.agent, "POST", "/api/v1" + team.path + "/markers/sync?" + author + options);
    }

    JsonPath annotations() {
        return team.agent.read(team.path + "/annotations?type=code");
    }

    List<String> events() {
        return Events.types(Events.about(team.reviewer));
    }

    static String thread(JsonPath report, int index) {
        return "/annotations/" + report.getLong("markers[" + index + "].annotation_id");
    }

    static String counts(JsonPath report) {
        return Stream.of("created", "resolved", "unchanged", "deleted")
                .filter(count -> report.getInt(count) > 0)
                .map(count -> report.getInt(count) + " " + count)
                .collect(Collectors.joining(", "));
    }
}
