package io.pinback.annotation.door.hook;

import io.pinback.annotation.platform.error.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A call to a hook. Its body is read only when asked for, so that a wrong password costs nothing. */
final class HookRequest {
    private static final int LARGEST_MEGABYTES = 2;
    private static final int LARGEST_BYTES = LARGEST_MEGABYTES * 1024 * 1024;

    private final Function<String, @Nullable String> headers;
    private final InputStream stream;
    private byte @Nullable [] body;

    HookRequest(Function<String, @Nullable String> headers, InputStream stream) {
        this.headers = headers;
        this.stream = stream;
    }

    /** Empty if it is missing. */
    String header(String name) {
        return Objects.toString(headers.apply(name), "").strip();
    }

    byte[] body() throws IOException {
        if (body == null) {
            body = stream.readNBytes(LARGEST_BYTES + 1);
        }
        if (body.length > LARGEST_BYTES) {
            throw Refusal.tooLarge("A report may be %d MB at most.".formatted(LARGEST_MEGABYTES));
        }
        return body;
    }
}
