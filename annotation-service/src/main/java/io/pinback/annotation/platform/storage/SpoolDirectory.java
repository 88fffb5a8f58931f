package io.pinback.annotation.platform.storage;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.jboss.logging.Logger;

/**
 * One process's directory of temporary files. Replicas may share its parent, so each holds a lock on a file beside its
 * own directory. The system frees the lock however the process ends, which tells the next one what it may delete.
 */
final class SpoolDirectory implements Closeable {
    private static final Logger LOG = Logger.getLogger(SpoolDirectory.class);
    private static final String LOCK = ".lock";
    private static final String PREFIX = "pinback-spool-";

    private final Path path;
    private final FileChannel lock;

    private SpoolDirectory(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    /** Makes the directory, after deleting those beside it whose processes have ended. */
    static SpoolDirectory claim(Path parent, String processId) throws IOException {
        Path path = Files.createDirectories(parent).resolve(PREFIX + processId);
        try (DirectoryStream<Path> locks = Files.newDirectoryStream(parent, PREFIX + "*" + LOCK)) {
            locks.forEach(SpoolDirectory::deleteIfAbandoned);
        }
        FileChannel lock = FileChannel.open(lockOf(path), CREATE, WRITE);
        lock.lock();
        Files.createDirectories(path);
        return new SpoolDirectory(path, lock);
    }

    Path path() {
        return path;
    }

    /** Counts what libraries have put here too. A file that is deleted meanwhile counts as empty. */
    long usedBytes() {
        File[] files = path.toFile().listFiles();
        return files == null ? 0 : Stream.of(files).mapToLong(File::length).sum();
    }

    @Override
    public void close() throws IOException {
        lock.close();
        deleteIfAbandoned(lockOf(path));
    }

    private static Path lockOf(Path directory) {
        return Path.of(directory + LOCK);
    }

    private static void deleteIfAbandoned(Path lockFile) {
        String name = lockFile.toString();
        try (FileChannel lock = FileChannel.open(lockFile, WRITE)) {
            if (lock.tryLock() != null) {
                FileUtils.deleteDirectory(new File(name.substring(0, name.length() - LOCK.length())));
                Files.delete(lockFile);
            }
        } catch (IOException | OverlappingFileLockException notOurs) {
            LOG.debugf("The temporary files of %s stay: %s", lockFile, notOurs);
        }
    }
}
