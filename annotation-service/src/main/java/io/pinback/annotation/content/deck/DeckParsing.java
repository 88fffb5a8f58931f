package io.pinback.annotation.content.deck;

import io.pinback.annotation.platform.storage.MemoryBudget;
import io.pinback.decks.files.DeckFile;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.function.Supplier;

/** Finds memory for parsing a deck's HTML, styles and scripts, each of which is held whole and several times over. */
@ApplicationScoped
public class DeckParsing {
    /** Files up to this size are parsed at once, without waiting for memory that uploads hold. */
    private static final long USUAL_BYTES = 1024 * 1024;

    private final MemoryBudget memory;

    DeckParsing(MemoryBudget memory) {
        this.memory = memory;
    }

    /**
     * Runs work that parses these files one at a time. Take any other permit inside the work, or small decks would wait
     * behind one that waits for memory.
     */
    public <T> T of(List<DeckFile> files, Supplier<T> work) {
        long largest = files.stream()
                .filter(file -> file.type().isRewritten())
                .mapToLong(DeckFile::size)
                .max()
                .orElse(0);
        // One letter outside Latin-1 makes Java keep a whole text at two bytes a letter.
        int share = largest > USUAL_BYTES ? memory.acquire(2 * largest) : 0;
        try {
            return work.get();
        } finally {
            memory.release(share);
        }
    }
}
