package io.pinback.annotation.notify.channel.webhook.format;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.pinback.annotation.notify.Notification;
import io.pinback.annotation.notify.Subject;
import io.pinback.annotation.platform.json.Json;
import io.pinback.annotation.review.approval.ApprovalView;
import io.pinback.annotation.review.change.ChangeKind;
import io.pinback.annotation.review.thread.ActorView;
import io.pinback.annotation.review.thread.ChangedText;
import io.pinback.annotation.review.thread.ChangedThread;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One request for each event. It has only the REST API's shapes, and so nobody's private links. */
public final class JsonFormat implements PayloadFormat {
    record Message(String type, Instant timestamp, Record data) {}

    record ThreadData(
            @Nullable ObjectNode annotation, @Nullable ObjectNode comment, ActorView actor) {}

    record ApprovalData(ApprovalView approval, String url, ActorView actor) {}

    @Override
    public String payload(Notification notification, String projectUrl) {
        Subject subject = notification.subject();
        Record data = subject.match(
                thread -> threadData(notification, thread),
                approval -> new ApprovalData(approval, subject.url(), notification.actor()));
        return message(notification.kind().eventType(), data);
    }

    @Override
    public String testPayload(ActorView actor, String projectUrl) {
        return message(TEST_TYPE, new ThreadData(null, null, actor));
    }

    @Override
    public boolean gathersBursts() {
        return false;
    }

    @Override
    public String body(String projectName, List<String> payloads) {
        return payloads.get(0);
    }

    /** The event of a deletion says what was deleted, but not what it said. */
    private static ThreadData threadData(Notification notification, ChangedThread thread) {
        ObjectNode annotation = Json.MAPPER.valueToTree(thread.annotation());
        if (notification.kind() == ChangeKind.DELETED) {
            annotation.putNull("comment").putNull("element").putArray("elements");
            if (annotation.get("code") instanceof ObjectNode code) {
                code.putNull("excerpt");
            }
        }
        ChangedText text = notification.text();
        ObjectNode comment = text.entry() == null
                ? null
                : Json.MAPPER.<ObjectNode>valueToTree(text.entry()).put("body", text.body());
        return new ThreadData(annotation, comment, notification.actor());
    }

    private static String message(String type, Record data) {
        return Json.write(new Message(type, Instant.now().truncatedTo(ChronoUnit.MILLIS), data));
    }
}
