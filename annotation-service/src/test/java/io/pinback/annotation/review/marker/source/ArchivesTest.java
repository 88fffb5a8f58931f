package io.pinback.annotation.review.marker.source;

import static io.pinback.annotation.review.marker.Sources.gzip;
import static io.pinback.annotation.review.marker.Sources.tar;
import static io.pinback.annotation.review.marker.Sources.zip;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pinback.annotation.platform.error.Refusal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArchivesTest {
    private static final String LONG_PATH = "src/" + "deep/".repeat(30) + "größe.js";
    private static final Object[] FILES = {"src/", "", "a.js", "first", LONG_PATH, "second", "empty.js", ""};
    private static final Map<String, String> TEXTS = Map.of("a.js", "first", LONG_PATH, "second", "empty.js", "");

    enum Packing {
        TAR,
        TAR_GZ,
        ZIP;

        byte[] pack(Object... files) {
            return switch (this) {
                case TAR -> tar(files);
                case TAR_GZ -> gzip(tar(files));
                case ZIP -> zip(files);
            };
        }
    }

    @ParameterizedTest
    @EnumSource
    void everyFormatGivesTheSameFiles(Packing packing) {
        assertThat(read(packing.pack(FILES))).isEqualTo(TEXTS);
        assertThat(read(packing.pack())).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void anArchiveThatIsCutAnywhereIsRefusedOrStillWhole(Packing packing) {
        byte[] whole = packing.pack(FILES);

        for (int length = 0; length < whole.length; length++) {
            assertRefusedOrWhole(Arrays.copyOf(whole, length), "cut at " + length);
        }
    }

    /** A plain tar has no checksum of its content. */
    @ParameterizedTest
    @EnumSource(names = {"TAR_GZ", "ZIP"})
    void anArchiveWithAnyByteChangedIsRefusedOrStillWhole(Packing packing) {
        byte[] whole = packing.pack(FILES);

        for (int at = 0; at < whole.length; at++) {
            for (int bits : new int[] {0x01, 0x10, 0xff}) {
                byte[] damaged = whole.clone();
                damaged[at] = (byte) (damaged[at] ^ bits);
                assertRefusedOrWhole(damaged, "byte %d changed by %x".formatted(at, bits));
            }
        }
    }

    @Test
    void aTarWithABrokenOrBlankedHeaderIsRefused() {
        byte[] broken = tar("a.js", "first", "b.js", "second");
        byte[] blanked = broken.clone();
        broken[1024] = 'c';
        Arrays.fill(blanked, 1024, 1536, (byte) 0);

        assertThat(List.of(broken, blanked))
                .allSatisfy(archive -> assertThatThrownBy(() -> read(archive)).hasMessageContaining("damaged"));
    }

    @ParameterizedTest
    @EnumSource(names = {"TAR", "ZIP"})
    void aFileMayHaveTwoMegabytes(Packing packing) {
        assertThat(read(packing.pack("a.js", "x".repeat(2 << 20)))).containsKey("a.js");
        assertTooLarge(packing.pack("a.js", "x".repeat((2 << 20) + 1)), "a.js is larger than 2 MB");
    }

    @ParameterizedTest
    @EnumSource(names = {"TAR", "ZIP"})
    void anArchiveMayHaveTwentyThousandFiles(Packing packing) {
        Object[] files = IntStream.rangeClosed(0, 20_000)
                .boxed()
                .flatMap(i -> Stream.of(i + ".js", ""))
                .toArray();

        assertThat(read(packing.pack(Arrays.copyOf(files, files.length - 2)))).hasSize(20_000);
        assertTooLarge(packing.pack(files), "20,000 files");
    }

    @Test
    void aBombIsRefusedByTheSizeThatItClaimsOrAsSoonAsItExceedsIt() {
        var huge = new TarArchiveEntry("huge.bin");
        huge.setSize((100 << 20) + 1);
        byte[] headerAlone = new byte[512];
        huge.writeEntryHeader(headerAlone);
        byte[] lying = zip("a.js", new byte[1 << 20]);
        int sizeInDirectory = lying.length - 22 - 50 + 24;
        Arrays.fill(lying, sizeInDirectory, sizeInDirectory + 4, (byte) 0);

        assertTooLarge(gzip(headerAlone), "100 MB unpacked");
        assertThatThrownBy(() -> read(lying)).hasMessageContaining("damaged");
    }

    @Test
    void anEndlessHeaderIsRefused() {
        var longName = new TarArchiveEntry("././@LongLink", TarConstants.LF_GNUTYPE_LONGNAME);
        longName.setSize(1 << 20);
        byte[] archive = new byte[2 << 20];
        longName.writeEntryHeader(archive);

        assertThatThrownBy(() -> read(gzip(archive))).hasMessageContaining("header is larger");
    }

    @Test
    void filesTogetherMayHaveAHundredMegabytes() {
        var limits = new UploadLimits();
        IntStream.range(0, 50).forEach(file -> limits.countFile(2 << 20));

        assertThatThrownBy(() -> limits.countFile(1)).hasMessageContaining("100 MB unpacked");
    }

    @Test
    void aLinkIsNeverFollowed() {
        var link = new TarArchiveEntry("link.js", TarConstants.LF_SYMLINK);
        link.setLinkName("a.js");
        byte[] archive = new byte[1536];
        link.writeEntryHeader(archive);

        assertThat(read(archive)).isEqualTo(Map.of("link.js", "(no text)"));
    }

    @Test
    void aZipFromWindowsKeepsItsUnicodeNames() throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipArchiveOutputStream(bytes)) {
            zip.setEncoding("IBM437");
            zip.setCreateUnicodeExtraFields(ZipArchiveOutputStream.UnicodeExtraFieldPolicy.ALWAYS);
            zip.putArchiveEntry(new ZipArchiveEntry("src/größe.js"));
            zip.closeArchiveEntry();
        }

        assertThat(read(bytes.toByteArray())).containsOnlyKeys("src/größe.js");
        assertThat(read(zip("src\\", "", "src\\größe.js", ""))).containsOnlyKeys("src/größe.js");
    }

    @Test
    void aZipWithANameInACodePageIsRefusedWithThatCause() throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes, Charset.forName("IBM437"))) {
            zip.putNextEntry(new ZipEntry("src/größe.js"));
        }

        assertThatThrownBy(() -> read(bytes.toByteArray())).hasMessageContainingAll("src/gr", "encoding");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/etc/a.js", "../a.js", "src/../../a.js", "C:\\shop\\a.js", "."})
    void aPathOutsideTheRepositoryIsRefused(String path) {
        assertThatThrownBy(() -> read(zip(path, ""))).hasMessageContaining("from the repository's root");
    }

    private static void assertRefusedOrWhole(byte[] archive, String damage) {
        if (Upload.ofArchive(archive).isPresent()) {
            try {
                assertThat(read(archive)).as(damage).isEqualTo(TEXTS);
            } catch (Refusal refusal) {
                assertThat(refusal.code()).as(damage).isIn(Refusal.Code.VALIDATION_FAILED, Refusal.Code.TOO_LARGE);
            }
        }
    }

    private static void assertTooLarge(byte[] archive, String cause) {
        assertThatThrownBy(() -> read(archive))
                .hasMessageContaining(cause)
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.code()).isEqualTo(Refusal.Code.TOO_LARGE));
    }

    private static Map<String, String> read(byte[] archive) {
        Map<String, String> texts = new TreeMap<>();
        Upload.ofArchive(archive)
                .orElseThrow()
                .forEach(file -> texts.put(file.path(), file.text().orElse("(no text)")));
        return texts;
    }
}
