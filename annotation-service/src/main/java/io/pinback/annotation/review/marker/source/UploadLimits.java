package io.pinback.annotation.review.marker.source;

import io.pinback.annotation.platform.error.Refusal;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.io.IOUtils;

/** Counts an upload against the limits while it is read. Skipped files count too, since they are unpacked as well. */
final class UploadLimits {
    static final int MAX_FILE = 2 << 20;
    static final int MAX_FILES = 20_000;
    static final long MAX_UNPACKED = 100 << 20;

    private int files;
    private long bytes;

    static Refusal tooManyFiles() {
        return Refusal.tooLarge("The upload has more than 20,000 files. Send only those that hold markers.");
    }

    static Refusal tooManyBytes() {
        return Refusal.tooLarge("The upload is larger than 100 MB unpacked. Send only the files that hold markers.");
    }

    static Refusal damaged(String format, String how) {
        return Refusal.invalid("The %s archive is damaged: %s. Nothing was changed.".formatted(format, how));
    }

    void countFile(long size) {
        if (++files > MAX_FILES) {
            throw tooManyFiles();
        }
        if (size < 0 || size > MAX_UNPACKED - bytes) {
            throw tooManyBytes();
        }
        bytes += size;
    }

    /** Reads a file to its end, or to just past the size that its archive claims, and keeps what a scan can use. */
    byte[] read(InputStream file, long claimedSize) throws IOException {
        countFile(claimedSize);
        byte[] kept = file.readNBytes((int) Math.min(claimedSize, MAX_FILE + 1));
        long rest = claimedSize - kept.length;
        if (IOUtils.skip(file, rest) != rest || file.read() >= 0) {
            throw new IOException("A file is not of the size that its header gives");
        }
        return kept;
    }
}
