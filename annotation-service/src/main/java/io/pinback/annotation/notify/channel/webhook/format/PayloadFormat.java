package io.pinback.annotation.notify.channel.webhook.format;

import io.pinback.annotation.notify.Notification;
import io.pinback.annotation.review.thread.ActorView;
import java.util.List;

/**
 * How one kind of receiver is told. Each event is stored as a payload, and a request's body is made from the payloads when it
 * is sent. The SQL function {@code field_of} and {@code LogErasure} edit stored payloads, and must know where each keeps its texts.
 */
public interface PayloadFormat {
    /** The event type of a test, which needs no subscription. */
    String TEST_TYPE = "webhook.test";

    String payload(Notification notification, String projectUrl);

    String testPayload(ActorView actor, String projectUrl);

    /** Whether events that come close together share one request. */
    boolean gathersBursts();

    /** The body of a request. There is exactly one payload, unless the format {@link #gathersBursts}. */
    String body(String projectName, List<String> payloads);
}
