package io.pinback.smtp;

import io.pinback.hosts.DomainNames;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Addresses, which go into an SMTP command and a header. */
final class Addresses {

    private static final int LONGEST = 254;
    private static final String PART = "([^\\p{Cc}\\s@<>(),]+)";
    private static final Pattern BARE = Pattern.compile(PART + "@" + PART);
    private static final Pattern DOMAIN = Pattern.compile("[\\w-]{1,63}(\\.[\\w-]{1,63})*|\\[[\\w.:]+]");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"\\\\]+\"");
    private static final Pattern BEYOND_ASCII = Pattern.compile("\\P{ASCII}");

    private Addresses() {}

    /** With the domain in ASCII, and the part before it quoted if need be. Empty unless it is one bare address. */
    static Optional<String> forSmtp(String address) {
        Matcher parts = BARE.matcher(address);
        if (address.length() > LONGEST || !parts.matches()) {
            return Optional.empty();
        }
        return Optional.of(DomainNames.toAscii(parts.group(2)))
                .filter(DOMAIN.asMatchPredicate())
                .map(domain -> localPart(parts.group(1)) + "@" + domain);
    }

    /** RFC 6532 counts all that is beyond ASCII as letters. */
    private static String localPart(String text) {
        String[] betweenDots = BEYOND_ASCII.matcher(text).replaceAll("x").split("\\.", -1);
        boolean fit = Stream.of(betweenDots).allMatch(HeaderText::isAtom)
                || QUOTED.matcher(text).matches();
        return fit ? text : HeaderText.quoted(text);
    }
}
