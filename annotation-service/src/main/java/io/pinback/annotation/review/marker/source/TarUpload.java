package io.pinback.annotation.review.marker.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.jspecify.annotations.Nullable;

/** A tar archive, perhaps gzipped. */
final class TarUpload implements Upload {
    private static final int RECORD = 512;

    private final byte[] bytes;
    private final boolean gzipped;

    TarUpload(byte[] bytes, boolean gzipped) {
        this.bytes = bytes;
        this.gzipped = gzipped;
    }

    /** An archive of no files is all zeros. */
    static boolean isTar(byte[] bytes) {
        byte[] header = Arrays.copyOf(bytes, RECORD);
        return bytes.length >= RECORD
                && (TarArchiveInputStream.matches(header, RECORD) || Arrays.equals(header, new byte[RECORD]));
    }

    @Override
    public void forEach(Consumer<SourceFile> reader) {
        var limits = new UploadLimits();
        try (var guarded = new GuardedTarStream(unpacked());
                var tar = new TarArchiveInputStream(guarded, RECORD, UTF_8.name())) {
            for (TarArchiveEntry entry = next(tar); entry != null; entry = next(tar)) {
                if (!entry.isCheckSumOK()) {
                    throw UploadLimits.damaged("tar", "a header fails its checksum");
                }
                guarded.expectContent();
                byte[] content = entry.isDirectory() ? null : limits.read(tar, entry.getRealSize());
                guarded.expectHeader();
                if (content != null) {
                    reader.accept(
                            new SourceFile(entry.getName(), entry.isLink() || entry.isSymbolicLink() ? null : content));
                }
            }
            guarded.requireEnd();
        } catch (IOException e) {
            throw UploadLimits.damaged(gzipped ? "tar.gz" : "tar", "it is cut short, corrupt or no tar");
        }
    }

    /** The library reports some corrupt headers as unchecked exceptions. */
    private static @Nullable TarArchiveEntry next(TarArchiveInputStream tar) throws IOException {
        try {
            return tar.getNextEntry();
        } catch (IllegalArgumentException | IndexOutOfBoundsException | ArithmeticException e) {
            throw new IOException(e);
        }
    }

    private InputStream unpacked() throws IOException {
        var packed = new ByteArrayInputStream(bytes);
        return gzipped ? new GZIPInputStream(packed, 1 << 16) : packed;
    }
}
