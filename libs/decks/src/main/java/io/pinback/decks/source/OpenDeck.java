package io.pinback.decks.source;

import static java.util.Objects.requireNonNull;

import io.pinback.decks.files.BadDeck;
import io.pinback.decks.files.DeckFile;
import io.pinback.decks.files.DeckFiles;
import io.pinback.decks.files.DeckFolder;
import io.pinback.decks.files.DeckPaths;
import io.pinback.decks.files.DeckZip;
import io.pinback.decks.files.FileType;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** A deck's files, from a folder, a zip or one HTML file. They can be read until this is closed. */
public record OpenDeck(String name, DeckFiles files, Optional<DeckZip> zip) implements Closeable {
    /** One HTML file comes with the files beside it that it links to, and no others. */
    public static OpenDeck at(Path given) throws IOException {
        Path path = given.toRealPath();
        String name = String.valueOf(given.toAbsolutePath().normalize().getFileName());
        if (Files.isDirectory(path)) {
            return new OpenDeck(name, DeckFolder.at(path).readAll(), Optional.empty());
        }
        OpenDeck alone = ofFile(path, name);
        if (alone.zip.isEmpty()) {
            addLinkedFiles(alone.files, DeckFolder.at(requireNonNull(path.getParent())));
        }
        return alone;
    }

    /** A zip or an HTML file by itself, which its author knows by that name. */
    public static OpenDeck ofFile(Path file, String name) throws IOException {
        if (!DeckZip.isZip(file)) {
            if (FileType.of(name) != FileType.HTML) {
                throw new BadDeck(name + " is neither a zip nor an .html file.");
            }
            var html = new DeckFile(name.replaceFirst(".*[/\\\\]", ""), Files.size(file), new DeckFolder.OnDisk(file));
            return new OpenDeck(DeckPaths.stemOf(html.path()), DeckFiles.of(List.of(html)), Optional.empty());
        }
        var zip = new DeckZip(file, name);
        try {
            DeckZip.Content content = zip.read();
            return new OpenDeck(
                    content.topFolder().isEmpty() ? DeckPaths.stemOf(name) : content.topFolder(),
                    content.files(),
                    Optional.of(zip));
        } catch (RuntimeException e) {
            zip.close();
            throw e;
        }
    }

    public Deck read() {
        return Deck.read(name, files);
    }

    @Override
    public void close() throws IOException {
        if (zip.isPresent()) {
            zip.get().close();
        }
    }

    /** Another page beside it would become a slide, and its meta.json may be another deck's. */
    private static void addLinkedFiles(DeckFiles files, DeckFolder folder) throws IOException {
        Deque<DeckFile> waiting = new ArrayDeque<>(files.all());
        while (!waiting.isEmpty()) {
            for (Reference reference : References.in(waiting.remove())) {
                Optional<String> path = reference
                        .path()
                        .filter(wanted ->
                                files.find(wanted).isEmpty() && !wanted.matches("(?i)[^/]+\\.html?|meta\\.json"))
                        .filter(wanted -> reference.use().isCertain() || FileType.of(wanted) != FileType.OTHER);
                if (path.isPresent()) {
                    folder.find(path.get()).ifPresent(found -> {
                        files.add(found);
                        waiting.add(found);
                    });
                }
            }
        }
    }
}
