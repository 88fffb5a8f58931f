package io.pinback.digest.mail;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.pinback.smtp.Message;
import java.net.URLEncoder;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The headers that a digest has beyond those of any mail, the same on every attempt. */
record Headers(@Nullable String idempotencyHeader) {

    private static final Pattern NOT_IN_A_URL = Pattern.compile("[^!-~]+|[<>]");

    Map<String, String> of(Digest digest) {
        String key = digest.key().toString();
        Map<String, String> headers = new LinkedHashMap<>();
        headers.put("X-Idempotency-Key", key);
        if (idempotencyHeader != null && !idempotencyHeader.equalsIgnoreCase("X-Idempotency-Key")) {
            headers.put(idempotencyHeader, key);
        }
        String unsubscribe = digest.recipient().unsubscribeUrl();
        if (unsubscribe != null) {
            offerOneClick(unsubscribe, headers);
        }
        headers.put("Auto-Submitted", "auto-generated");
        headers.put("X-Auto-Response-Suppress", "All");
        return headers;
    }

    /** A link cannot be folded, so one that is too long for a line stands only in the mail's footer. */
    private static void offerOneClick(String url, Map<String, String> headers) {
        String link =
                "<" + NOT_IN_A_URL.matcher(url).replaceAll(found -> URLEncoder.encode(found.group(), UTF_8)) + ">";
        if (Message.canCarry("List-Unsubscribe", link)) {
            headers.put("List-Unsubscribe", link);
            headers.put("List-Unsubscribe-Post", "List-Unsubscribe=One-Click");
        }
    }
}
