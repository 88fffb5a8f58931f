package io.pinback.decks.files;

import java.util.Optional;
import java.util.stream.Stream;

/**
 * The copies of what a deck links to on the web. Each is an ordinary file, named after a hash of its address, so that the
 * deck's own files stay as they were written.
 */
public final class Bundle {
    static final String FOLDER = ".linked";

    private static final int NAME_LENGTH = 32;

    private Bundle() {}

    public static String pathOf(String address, FileType type) {
        return FOLDER + "/" + DeckFile.sha256(address).substring(0, NAME_LENGTH) + "." + type.extension();
    }

    public static Optional<DeckFile> copyOf(String address, DeckFiles files) {
        return Stream.of(FileType.values())
                .flatMap(type -> files.find(pathOf(address, type)).stream())
                .findFirst();
    }

    public static boolean holds(String path) {
        return path.startsWith(FOLDER + "/");
    }
}
