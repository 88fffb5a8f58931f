package io.pinback.decks.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.regex.Pattern;

/** Paths inside a deck, which are relative to its folder and have slashes on every system. */
public final class DeckPaths {
    private static final Pattern NOT_IN_A_URI = Pattern.compile("[^\\w\\-.~:/?#@!$&'()*+,;=%]|%(?!\\p{XDigit}{2})");

    private DeckPaths() {}

    /** Without its dots. Empty if it leaves the deck. */
    public static Optional<String> normalise(String path) {
        Deque<String> names = new ArrayDeque<>();
        for (String name : path.split("[/\\\\]", -1)) {
            if (name.equals("..") && names.pollLast() == null) {
                return Optional.empty();
            }
            if (!name.matches("\\.{0,2}")) {
                names.add(name);
            }
        }
        return Optional.of(String.join("/", names));
    }

    /** Where a path that is written in that file leads. A leading slash stands for the deck's folder. */
    public static Optional<String> beside(String file, String written) {
        return normalise(written.startsWith("/") ? written : folderOf(file) + written);
    }

    /** With its slash, or empty. */
    static String folderOf(String path) {
        return path.substring(0, path.lastIndexOf('/') + 1);
    }

    /** A file's name without its folder and its extension. */
    public static String stemOf(String path) {
        return path.substring(path.lastIndexOf('/') + 1).replaceFirst("(?i)(?<=.)\\.(html?|zip)$", "");
    }

    /** As the path of a URL, which needs no quotes or escapes in HTML, CSS or a script. */
    public static String encode(String path) {
        return URLEncoder.encode(path, UTF_8).replace("+", "%20").replace("%2F", "/");
    }

    /** An address with those characters encoded that a browser would encode itself. */
    public static String inAscii(String address) {
        return NOT_IN_A_URI.matcher(address).replaceAll(found -> encode(found.group()));
    }

    /** A percent sign that begins no escape stands for itself, as in a browser. */
    public static String decode(String path) {
        return URLDecoder.decode(path.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), UTF_8);
    }
}
