package io.pinback.system.harness;

import io.pinback.local.api.ApiClient;
import java.util.Map;

/** What can be done to a thread. Each call returns once the API has acknowledged it. */
public record Annotation(long id) {
    /** Gives the reply's id. */
    public long reply(ApiClient actor, String body) {
        return actor.post(path() + "/comments", Map.of("body", body))
                .requiredAt("/comment/id")
                .asLong();
    }

    public void follow(Person member) {
        member.api().put(path() + "/subscription", Map.of("state", "following"));
    }

    public void resolve(ApiClient actor, String note) {
        actor.post(path() + "/resolve", Map.of("comment", note));
    }

    public void resolve(ApiClient actor) {
        actor.post(path() + "/resolve", Map.of());
    }

    public void answer(ApiClient actor, String reply) {
        actor.post(path() + "/answer", Map.of("reply", reply, "outcome", "fixed"));
    }

    public void reopen(ApiClient actor, String reason) {
        actor.post(path() + "/reopen", Map.of("reason", reason));
    }

    public void delete(ApiClient actor) {
        actor.delete(path());
    }

    public String path() {
        return "/annotations/" + id;
    }
}
