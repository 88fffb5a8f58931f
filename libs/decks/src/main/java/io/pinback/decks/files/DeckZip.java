package io.pinback.decks.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.pinback.text.EncodedText;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** A deck in a zip. Nothing is unpacked: its files can be read for as long as this is open. */
public final class DeckZip implements Closeable {
    private static final int LONGEST_LINK = 1_000;

    private final ZipFile zip;
    private final String name;

    /** @param name what a message calls it */
    public DeckZip(Path file, String name) {
        this.name = name;
        try {
            zip = ZipFile.builder().setPath(file).get();
        } catch (IOException e) {
            throw damaged();
        }
    }

    public static boolean isZip(Path file) throws IOException {
        try (InputStream start = Files.newInputStream(file)) {
            return new String(start.readNBytes(4), ISO_8859_1).matches("PK(\\x03\\x04|\\x05\\x06)");
        }
    }

    /**
     * What a zip holds.
     *
     * @param topFolder the folder that held all the files, which their paths leave out. Empty if there was none
     */
    public record Content(String topFolder, DeckFiles files) {}

    public Content read() {
        Map<String, ZipArchiveEntry> entries = new TreeMap<>();
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            requireReadableName(entry);
            String stored = entry.getName().replace('\\', '/');
            String path = DeckPaths.normalise(stored)
                    .filter(inside -> !stored.matches("(?s)(/|[A-Za-z]:/).*"))
                    .orElseThrow(
                            () -> new BadDeck("%s holds %s, a path that leaves the deck.".formatted(name, stored)));
            if (!stored.endsWith("/") && Stream.of(path.split("/", -1)).noneMatch(DeckFiles::isClutter)) {
                entries.put(path, entry);
            }
        }
        String top = topFolderOf(entries.keySet());
        var files = new DeckFiles();
        entries.forEach((path, entry) -> {
            ZipArchiveEntry target = entry.isUnixSymlink() ? follow(path, entries, top) : entry;
            files.add(new DeckFile(path.substring(top.length()), target.getSize(), () -> zip.getInputStream(target)));
            requireWhole(path, target);
        });
        return new Content(top.replaceFirst("^(?:.*/)?([^/]+)/$", "$1"), files);
    }

    /** Under one top folder, so that reading it gives that name and those paths again. */
    public static void write(String name, DeckFiles files, OutputStream output) throws IOException {
        try (var archive = new ZipOutputStream(output)) {
            archive.setLevel(Deflater.BEST_SPEED);
            for (DeckFile file : files.all()) {
                archive.putNextEntry(new ZipEntry(name + "/" + file.path()));
                try (InputStream content = file.content().open()) {
                    content.transferTo(archive);
                }
            }
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private ZipArchiveEntry follow(String path, Map<String, ZipArchiveEntry> entries, String top) {
        try (InputStream link = zip.getInputStream(entries.get(path))) {
            String target = new String(link.readNBytes(LONGEST_LINK), UTF_8);
            return DeckPaths.beside(path, target)
                    .filter(inside -> !target.startsWith("/") && inside.startsWith(top))
                    .map(entries::get)
                    .filter(entry -> !entry.isUnixSymlink())
                    .orElseThrow(() -> new BadDeck(path
                            + " is a link that leads to no file of the deck. Copy what it points to into the deck."));
        } catch (IOException e) {
            throw damaged();
        }
    }

    /** A zip states its sizes itself, so a limit means something only once they are found to be true. */
    private void requireWhole(String path, ZipArchiveEntry entry) {
        if (!zip.canReadEntryData(entry)) {
            throw new BadDeck("%s in %s is encrypted, or packed in a way that is not supported.".formatted(path, name));
        }
        try (var content = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            content.skipNBytes(entry.getSize());
            if (content.read() >= 0 || content.getChecksum().getValue() != entry.getCrc()) {
                throw damaged();
            }
        } catch (IOException e) {
            throw damaged();
        }
    }

    private BadDeck damaged() {
        return new BadDeck(name + " is a damaged zip file, or was cut short.");
    }

    /** The library would put question marks in the name, and links to the file would seem to lead nowhere. */
    private void requireReadableName(ZipArchiveEntry entry) {
        if (entry.getNameSource() != ZipArchiveEntry.NameSource.UNICODE_EXTRA_FIELD
                && !EncodedText.of(entry.getRawName()).isValid()) {
            throw new BadDeck(
                    "The file name %.200s in %s is in another encoding than UTF-8. Zip the deck with UTF-8 names, or publish its folder."
                            .formatted(entry.getName(), name));
        }
    }

    private static String topFolderOf(Set<String> paths) {
        String top = paths.stream().findFirst().map(DeckPaths::folderOf).orElse("");
        for (String path : paths) {
            while (!path.startsWith(top)) {
                top = DeckPaths.folderOf(top.substring(0, top.length() - 1));
            }
        }
        // That folder is a part of the deck, and does not name it.
        return top.replaceFirst("(?i)(?<=/)slides/$", "");
    }
}
