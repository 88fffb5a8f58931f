package io.pinback.decks.source;

import io.pinback.decks.files.Bundle;
import io.pinback.decks.files.DeckFile;
import io.pinback.decks.files.DeckFiles;
import io.pinback.decks.files.DeckPaths;
import io.pinback.decks.files.FileType;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A file's link to something that a browser would load.
 *
 * @param source where it is written
 */
public record Reference(String file, String written, Use use, String source) {
    private static final Pattern ON_THE_WEB = Pattern.compile("(?is)(https?:)?//.+");
    private static final Pattern NEEDS_NO_FILE =
            Pattern.compile("(?is)(#|%23|data:|blob:|about:|javascript:|\\$\\{|\\{\\{).*|");
    private static final Pattern ABSOLUTE = Pattern.compile("(?s)[A-Za-z][\\w+.-]*:.*");

    public enum Use {
        /** The slide is not whole without it. */
        NEEDED,
        /** A font, which has others to stand in for it. */
        OPTIONAL,
        /** It reads like a script's import, but may stand in a comment. */
        IMPORTED,
        /** A string in a script, which may name a file or be anything else. */
        GUESSED;

        /** Otherwise only the browser can tell whether it is missed. */
        public boolean isCertain() {
            return this == NEEDED || this == OPTIONAL;
        }
    }

    static boolean needsAFile(String written) {
        return !NEEDS_NO_FILE.matcher(written).matches();
    }

    /** Its address without the fragment, if it is on the web. */
    public Optional<String> address() {
        return ON_THE_WEB.matcher(written).matches()
                ? Optional.of((written.startsWith("//") ? "https:" : "")
                        + written.substring(0, written.length() - fragment().length()))
                : Optional.empty();
    }

    /** Empty if it leads out of the deck. */
    public Optional<String> path() {
        return address().isPresent() || ABSOLUTE.matcher(written).matches()
                ? Optional.empty()
                : DeckPaths.beside(
                        isFromAScriptFile() ? "" : file, DeckPaths.decode(written.replaceFirst("(?s)[?#].*", "")));
    }

    /** With its #, or empty. */
    public String fragment() {
        return written.contains("#") ? written.substring(written.indexOf('#')) : "";
    }

    public Optional<DeckFile> target(DeckFiles files) {
        return address().flatMap(address -> Bundle.copyOf(address, files)).or(() -> path().flatMap(files::find));
    }

    /** A browser reads such a path from the page that runs the script, which is in the deck's own folder. */
    private boolean isFromAScriptFile() {
        return use == Use.GUESSED && FileType.of(file) == FileType.SCRIPT;
    }
}
