package io.pinback.decks.files;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads a deck's files from disk, and none from outside its folder. */
public record DeckFolder(Path root) {
    public static DeckFolder at(Path folder) throws IOException {
        return new DeckFolder(folder.toRealPath());
    }

    public DeckFiles readAll() throws IOException {
        var files = new DeckFiles();
        Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) throws IOException {
                if (!folder.equals(root) && isClutter(folder)) {
                    return FileVisitResult.SKIP_SUBTREE;
                }
                requireInside(folder);
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
                if (attributes.isRegularFile() && !isClutter(file)) {
                    files.add(read(file));
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
                if (failure instanceof FileSystemLoopException) {
                    throw new BadDeck(pathOf(file) + " is a link to a folder that holds it.");
                }
                throw failure;
            }
        });
        return files;
    }

    /** The file that a link with this path means, without listing more than the folders on its way. */
    public Optional<DeckFile> find(String path) throws IOException {
        Path found = root;
        for (String name : path.split("/", -1)) {
            if (DeckFiles.isClutter(name) || !Files.isDirectory(found)) {
                return Optional.empty();
            }
            try (Stream<Path> children = Files.list(found)) {
                Optional<Path> child = children.filter(
                                each -> composed(nameOf(each)).equalsIgnoreCase(composed(name)))
                        .max(Comparator.comparing(each -> nameOf(each).equals(name)));
                if (child.isEmpty()) {
                    return Optional.empty();
                }
                found = child.get();
            }
        }
        return Files.isRegularFile(found) ? Optional.of(read(found)) : Optional.empty();
    }

    private DeckFile read(Path file) throws IOException {
        requireInside(file);
        return new DeckFile(pathOf(file), Files.size(file), new OnDisk(file));
    }

    /** The content of a file on disk, which tells where that is. */
    public record OnDisk(Path file) implements DeckFile.Content {
        @Override
        public InputStream open() throws IOException {
            return Files.newInputStream(file);
        }
    }

    private void requireInside(Path file) throws IOException {
        if (!file.toRealPath().startsWith(root)) {
            throw new BadDeck(
                    pathOf(file) + " is a link that leads out of the deck. Copy what it points to into the deck.");
        }
    }

    private String pathOf(Path file) {
        return root.relativize(file).toString().replace(File.separatorChar, '/');
    }

    private static boolean isClutter(Path file) {
        return DeckFiles.isClutter(nameOf(file));
    }

    private static String nameOf(Path file) {
        return String.valueOf(file.getFileName());
    }

    private static String composed(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
    }
}
