package io.pinback.annotation.identity.client;

import static java.util.Objects.requireNonNullElse;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** An address at which a client may be given a code: over https, on loopback, or by an app's own scheme (RFC 8252). */
public record RedirectUri(URI uri) {
    private static final Pattern PRINTABLE = Pattern.compile("\\p{Graph}{1,1000}");
    private static final Pattern LOOPBACK =
            Pattern.compile("(http://(?:127\\.0\\.0\\.1|\\[::1]|localhost))(?::\\d{1,5})?([/?].*)?");

    /** Schemes that no app can own: a browser would run them, open them itself, or send them unencrypted. */
    private static final Set<String> NOT_AN_APPS_OWN = Set.of(
            "about",
            "blob",
            "content",
            "data",
            "file",
            "filesystem",
            "ftp",
            "intent",
            "javascript",
            "vbscript",
            "view-source",
            "ws",
            "wss");

    /** Empty if the address is not allowed as a redirect URI. */
    public static Optional<RedirectUri> parse(String text) {
        try {
            return Optional.of(new RedirectUri(new URI(text)))
                    .filter(parsed -> PRINTABLE.matcher(text).matches() && parsed.isAllowed());
        } catch (URISyntaxException malformed) {
            return Optional.empty();
        }
    }

    public boolean isLoopback() {
        return LOOPBACK.matcher(toString()).matches();
    }

    /** Compares exactly, except for a loopback port, which a program learns only when it starts to listen. */
    boolean matches(RedirectUri registered) {
        return withoutLoopbackPort().equals(registered.withoutLoopbackPort());
    }

    /** The part that says who gets the code. */
    public String destination() {
        return uri.getScheme() + "://" + requireNonNullElse(uri.getRawAuthority(), "");
    }

    @Override
    public String toString() {
        return uri.toString();
    }

    private boolean isAllowed() {
        if (!uri.isAbsolute()
                || uri.isOpaque()
                || uri.getRawFragment() != null
                || destination().contains("@")) {
            return false;
        }
        String scheme = uri.getScheme().toLowerCase(Locale.ROOT);
        return switch (scheme) {
            case "https" -> uri.getHost() != null;
            case "http" -> isLoopback();
            default -> !NOT_AN_APPS_OWN.contains(scheme);
        };
    }

    private String withoutLoopbackPort() {
        return isLoopback() ? LOOPBACK.matcher(toString()).replaceFirst("$1$2") : toString();
    }
}
