package io.pinback.annotation.review.marker.source;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Files as a caller sent them. They can be gone through more than once, and only one is unpacked at a time. */
public interface Upload {
    /** Refuses an upload that is damaged or past the limits, perhaps only after its last file. */
    void forEach(Consumer<SourceFile> reader);

    /** The bytes decide the format, since clients label an archive as anything. */
    static Optional<Upload> ofArchive(byte[] bytes) {
        if (startsWith(bytes, 0x1f, 0x8b)) {
            return Optional.of(new TarUpload(bytes, true));
        }
        if (startsWith(bytes, 'P', 'K', 3, 4) || startsWith(bytes, 'P', 'K', 5, 6)) {
            return Optional.of(new ZipUpload(bytes));
        }
        return TarUpload.isTar(bytes) ? Optional.of(new TarUpload(bytes, false)) : Optional.empty();
    }

    private static boolean startsWith(byte[] bytes, int... signature) {
        return bytes.length >= signature.length
                && IntStream.range(0, signature.length).allMatch(i -> bytes[i] == (byte) signature[i]);
    }
}
