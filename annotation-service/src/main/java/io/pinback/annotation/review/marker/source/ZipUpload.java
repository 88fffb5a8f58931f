package io.pinback.annotation.review.marker.source;

import io.pinback.annotation.platform.error.Refusal;
import io.pinback.text.EncodedText;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** A zip archive. It is read by its central directory, which comes last, so one that was cut short does not open. */
final class ZipUpload implements Upload {
    private static final int DIRECTORY_ENTRY = 0x504b0102;
    private static final int DIRECTORY_END = 0x504b0506;
    private static final int NAME_OFFSET = 30;
    private static final int END_LENGTH = 22;
    private static final int END_COUNT_OFFSET = 10;
    private static final int COUNT_IS_IN_ZIP64 = 0xffff;
    /** Folders have entries too, and so have the files of a zip inside this one. */
    private static final int MAX_ENTRIES = 5 * UploadLimits.MAX_FILES;

    private final byte[] bytes;

    ZipUpload(byte[] bytes) {
        this.bytes = bytes;
    }

    @Override
    public void forEach(Consumer<SourceFile> reader) {
        var limits = new UploadLimits();
        try (ZipFile zip = open()) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            requireAll(entries.size());
            for (ZipArchiveEntry entry : entries) {
                requireSameName(entry);
                requireReadableName(entry);
                String name = entry.getName();
                if (!name.endsWith("/") && !name.endsWith("\\")) {
                    byte[] content = read(zip, entry, limits);
                    reader.accept(new SourceFile(name, entry.isUnixSymlink() ? null : content));
                }
            }
        } catch (IOException e) {
            throw UploadLimits.damaged("zip", "it is cut short or corrupt");
        }
    }

    /** The library loads the whole directory at once, so its entries are counted first. */
    private ZipFile open() throws IOException {
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        if (IntStream.range(0, bytes.length - 3)
                        .filter(i -> buffer.getInt(i) == DIRECTORY_ENTRY)
                        .count()
                > MAX_ENTRIES) {
            throw UploadLimits.tooManyFiles();
        }
        return ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get();
    }

    /** The library takes a corrupt entry for the directory's end, and the files after it would seem to be gone. */
    private void requireAll(int entries) throws IOException {
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        int end = bytes.length - END_LENGTH;
        while (end >= 0 && buffer.getInt(end) != DIRECTORY_END) {
            end--;
        }
        int listed = end < 0 ? -1 : buffer.order(ByteOrder.LITTLE_ENDIAN).getChar(end + END_COUNT_OFFSET);
        if (listed != entries && listed != COUNT_IS_IN_ZIP64) {
            throw new IOException("The directory has fewer entries than it says");
        }
    }

    /** No checksum covers a name, but it stands twice: in the directory, and before the file. */
    private void requireSameName(ZipArchiveEntry entry) throws IOException {
        byte[] name = entry.getRawName();
        long start = entry.getLocalHeaderOffset() + NAME_OFFSET;
        if (start + name.length > bytes.length
                || !ByteBuffer.wrap(bytes, (int) start, name.length).equals(ByteBuffer.wrap(name))) {
            throw new IOException("A file has two different names");
        }
    }

    private static byte[] read(ZipFile zip, ZipArchiveEntry entry, UploadLimits limits) throws IOException {
        boolean isCommon = entry.getMethod() == ZipEntry.STORED || entry.getMethod() == ZipEntry.DEFLATED;
        if (!isCommon || !zip.canReadEntryData(entry)) {
            throw Refusal.invalid("The zip archive is encrypted, or packed by another method than Deflate.");
        }
        try (var content = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            byte[] kept = limits.read(content, entry.getSize());
            if (content.getChecksum().getValue() != entry.getCrc()) {
                throw UploadLimits.damaged("zip", "a file fails its checksum");
            }
            return kept;
        }
    }

    /** The library would put question marks in the name, and the file's markers would seem to have moved or gone. */
    private static void requireReadableName(ZipArchiveEntry entry) {
        if (entry.getNameSource() != ZipArchiveEntry.NameSource.UNICODE_EXTRA_FIELD
                && !EncodedText.of(entry.getRawName()).isValid()) {
            throw Refusal.invalid(
                    "The file name \"%.200s\" in the zip is in another encoding than UTF-8. Send a tar, or a zip with UTF-8 names."
                            .formatted(entry.getName()));
        }
    }
}
