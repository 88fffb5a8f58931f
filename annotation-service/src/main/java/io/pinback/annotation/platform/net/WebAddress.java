package io.pinback.annotation.platform.net;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.netty.util.NetUtil;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.hosts.DomainNames;
import io.pinback.hosts.JvmProxy;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An HTTP URL, read once and strictly, so that the host that is checked is the host that is called.
 *
 * @param host a name in lower-case ASCII, or an IP address without brackets
 * @param target the path and the query, which may be a secret
 */
public record WebAddress(boolean secure, String host, int port, String target) {
    public static final int MAX_LENGTH = 2_000;

    private static final int LONGEST_NAME = 253;
    private static final int HIGHEST_PORT = 65_535;
    private static final Pattern AUTHORITY =
            Pattern.compile("(?:\\[(?<ipv6>[0-9a-fA-F:.]+)]|(?<name>[^:\\[\\]]+))(?::(?<port>\\d{1,5}))?");
    private static final Pattern NAME = Pattern.compile("[a-z0-9_-]+(\\.[a-z0-9_-]+)*\\.?");
    private static final Pattern ENDS_IN_A_NUMBER = Pattern.compile("(.*\\.)?(\\d+|0x[0-9a-f]*)\\.?");
    private static final Pattern PLAIN_IPV4 = Pattern.compile("((0|[1-9]\\d{0,2})\\.){3}(0|[1-9]\\d{0,2})");

    /** A refusal names the field, and never quotes the text. */
    public static WebAddress parse(String field, String text) {
        if (text.length() > MAX_LENGTH) {
            throw Refusal.invalid(
                    "%s is too long: %d characters, and the limit is %d.".formatted(field, text.length(), MAX_LENGTH));
        }
        URI uri = httpUri(text).orElseThrow(() -> malformed(field));
        if (uri.getRawAuthority().contains("@")) {
            throw Refusal.invalid(field + " must not have a user name or a password before its host.");
        }
        Matcher authority = AUTHORITY.matcher(uri.getRawAuthority());
        if (!authority.matches()) {
            throw malformed(field);
        }
        boolean secure = uri.getScheme().equalsIgnoreCase("https");
        int port = authority.group("port") == null ? usualPort(secure) : Integer.parseInt(authority.group("port"));
        if (port < 1 || port > HIGHEST_PORT) {
            throw Refusal.invalid("%s must have a port from 1 to %d.".formatted(field, HIGHEST_PORT));
        }
        String ipv6 = authority.group("ipv6");
        String host = ipv6 == null ? nameOrIpv4(field, authority.group("name")) : ipv6.toLowerCase(Locale.ROOT);
        return new WebAddress(secure, host, port, targetOf(uri));
    }

    /** The address, if the host is one and not a name. */
    Optional<InetAddress> literal() {
        return IpAddresses.parse(host);
    }

    Optional<InetSocketAddress> proxy() {
        return JvmProxy.forUrl(URI.create((secure ? "https://" : "http://") + hostHeader()));
    }

    String hostInUrl() {
        return host.contains(":") ? "[" + host + "]" : host;
    }

    String hostHeader() {
        return port == usualPort(secure) ? hostInUrl() : hostInUrl() + ":" + port;
    }

    @Override
    public String toString() {
        return hostHeader();
    }

    private static Optional<URI> httpUri(String text) {
        try {
            return Optional.of(new URI(text))
                    .filter(uri -> requireNonNullElse(uri.getScheme(), "").matches("(?i)https?"))
                    .filter(uri ->
                            uri.getRawAuthority() != null && UTF_8.newEncoder().canEncode(text));
        } catch (URISyntaxException malformed) {
            return Optional.empty();
        }
    }

    /** Resolvers disagree on what 0177.1 or 2130706433 means, so only the plain spelling of an address is taken. */
    private static String nameOrIpv4(String field, String typed) {
        if (typed.length() > LONGEST_NAME) {
            throw malformed(field);
        }
        String host = DomainNames.toAscii(typed).toLowerCase(Locale.ROOT);
        if (!NAME.matcher(host).matches()) {
            throw malformed(field);
        }
        boolean isPlainIpv4 = PLAIN_IPV4.matcher(host).matches() && NetUtil.isValidIpV4Address(host);
        if (ENDS_IN_A_NUMBER.matcher(host).matches() && !isPlainIpv4) {
            throw Refusal.invalid(field + " must spell an IPv4 address as four plain numbers from 0 to 255.");
        }
        return host;
    }

    private static String targetOf(URI uri) {
        String origin = "http://host";
        String path = uri.getRawPath().isEmpty() ? "/" : uri.getRawPath();
        String query = uri.getRawQuery() == null ? "" : "?" + uri.getRawQuery();
        return URI.create(origin + path + query).toASCIIString().substring(origin.length());
    }

    private static int usualPort(boolean secure) {
        return secure ? 443 : 80;
    }

    private static Refusal malformed(String field) {
        return Refusal.invalid(field + " must be an http or https address, such as https://example.com/hooks/pinback.");
    }
}
