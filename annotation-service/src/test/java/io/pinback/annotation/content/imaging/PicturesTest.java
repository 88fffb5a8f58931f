package io.pinback.annotation.content.imaging;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.support.TestImages;
import java.awt.Dimension;
import java.awt.Point;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The files are made by {@code images/make.sh}. The expected colours are those that Chromium shows for them. */
class PicturesTest {
    private static final int RED = 0xC83232;
    private static final int GREEN = 0x32C832;
    private static final int BLUE = 0x3232C8;
    private static final int GREY = 0x808080;
    private static final int MARK = 0xE51C44;
    private static final Spot CENTRE = Spot.of(50.0, 50.0, null, null);
    private static final List<Point> RECORDED_POINTS = List.of(
            new Point(20, 10),
            new Point(110, 10),
            new Point(10, 70),
            new Point(110, 70),
            new Point(40, 25),
            new Point(80, 55));
    private static final List<String> ONE_OF_EACH_KIND = List.of(
            "plain.png",
            "interlaced.png",
            "exif-6.png",
            "exif-6.jpg",
            "progressive.jpg",
            "cmyk.jpg",
            "lossy.webp",
            "lossless.webp",
            "as-in-chromium/palette-p3-profile.png",
            "as-in-chromium/ycck-ink-profile.jpg",
            "as-in-chromium/lossy-animated-offset-alpha.webp");

    private final Pictures pictures = new Pictures();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "plain.png",
                "palette.png",
                "16-bit.png",
                "interlaced.png",
                "exif-6.png",
                "plain.jpg",
                "progressive.jpg",
                "cmyk.jpg",
                "exif-2.jpg",
                "exif-3.jpg",
                "exif-4.jpg",
                "exif-5.jpg",
                "exif-6.jpg",
                "exif-7.jpg",
                "exif-8.jpg",
                "lossy.webp",
                "lossless.webp"
            })
    void aCropShowsWhatABrowserShows(String name) {
        Picture picture = pictures.inspect(() -> file(name));
        BufferedImage whole = crop(file(name), CENTRE);
        BufferedImage topRight = crop(file(name), Spot.of(95.0, 0.0, 5.0, 5.0));

        assertThat(List.of(picture.width(), picture.height())).containsExactly(120, 80);
        assertColour(whole, 10, 10, RED);
        assertColour(whole, 110, 10, GREEN);
        assertColour(whole, 10, 70, BLUE);
        assertColour(whole, 110, 70, GREY);
        assertThat(List.of(topRight.getWidth(), topRight.getHeight())).containsExactly(56, 54);
        assertColour(topRight, 20, 20, GREEN);
        assertColour(topRight, 20, 50, GREY);
    }

    @ParameterizedTest
    @CsvSource({
        "transparent-red.png, FFFFFF",
        "transparent-red-palette.png, FFFFFF",
        "transparent-red.webp, FFFFFF",
        "grey-4-bit.png, 888888",
        "grey-8-bit.png, 888888",
        "grey-16-bit.png, 888888",
        "grey.jpg, 888888"
    })
    void transparencyIsWhiteAndGreyKeepsItsShade(String name, String colour) {
        assertColour(crop(file(name), CENTRE), 10, 10, Integer.parseInt(colour, 16));
    }

    /** Those files are made, and the table is recorded, by the script beside them. */
    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/images/as-in-chromium/shown.csv", numLinesToSkip = 1)
    void profilesAnimationsAndLooseEndsAreShownAsInChromium(String name, int width, int height, ArgumentsAccessor row) {
        Picture picture = pictures.inspect(() -> file("as-in-chromium/" + name));
        BufferedImage crop = crop(picture.file(), Spot.of(0.0, 0.0, null, null));
        BufferedImage preview = TestImages.decode(picture.preview());

        assertThat(List.of(picture.width(), picture.height())).containsExactly(width, height);
        for (int i = 0; i < RECORDED_POINTS.size(); i++) {
            Point point = RECORDED_POINTS.get(i);
            int shown = Integer.parseInt(row.getString(3 + i), 16);
            assertColour(crop, point.x, point.y, shown);
            assertColour(preview, point.x, point.y, shown);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "cicp-9-16.png, HDR",
        "cicp-9-18.png, HDR",
        "cicp-9-14.png, colour space",
        "primaries-gamma.png, colour space",
        "animated-with-poster.png, animated"
    })
    void anUnsupportedPngIsRefusedAndOneThatWasStoredIsCroppedAsItsPixelsAre(String name, String cause) {
        byte[] png = file("as-in-chromium/" + name);

        assertThatThrownBy(() -> pictures.inspect(() -> png))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(cause);
        assertColour(crop(png, CENTRE), 10, 10, 0xD9782F);
    }

    @Test
    void aCropThatMissesTheFirstFrameOfAnAnimationIsWhite() {
        byte[] webp = file("as-in-chromium/lossless-animated-offset.webp");
        int canvasWidth = 24;
        webp[canvasWidth + 1] = 4;

        assertColour(crop(pictures.inspect(() -> webp).file(), Spot.of(90.0, 50.0, null, null)), 40, 25, 0xFFFFFF);
    }

    @Test
    void aRegionHasAMarginAndAnOutline() {
        BufferedImage crop = crop(TestImages.png(1000, 1000), Spot.of(10.0, 10.0, 20.0, 10.0));

        assertThat(List.of(crop.getWidth(), crop.getHeight())).containsExactly(300, 200);
        assertColour(crop, 50, 100, RED);
        assertColour(crop, 46, 100, MARK);
        assertColour(crop, 150, 153, MARK);
        assertColour(crop, 150, 100, RED);
    }

    @Test
    void aPointNearTheFootOfAFullPageCaptureIsRinged() {
        byte[] tall = TestImages.png(1440, 30_000);

        BufferedImage crop = crop(pictures.inspect(() -> tall).file(), Spot.of(50.0, 99.0, null, null));

        assertThat(List.of(crop.getWidth(), crop.getHeight())).containsExactly(400, 400);
        assertColour(crop, 100, 200, BLUE);
        assertColour(crop, 300, 200, GREY);
        assertColour(crop, 222, 200, GREY);
        assertColour(crop, 228, 200, MARK);
    }

    @Test
    void tooManyPixelsAreRefusedFromTheHeaderAlone() {
        byte[] claimsToBeHuge = file("plain.png");
        ByteBuffer.wrap(claimsToBeHuge).putInt(16, 7072).putInt(20, 7072);

        assertThatThrownBy(() -> pictures.inspect(() -> claimsToBeHuge))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("7072 x 7072")
                .hasMessageContaining("50 megapixels");
    }

    /** Only an end marker, an end chunk or a checksum may be missing. */
    @Test
    void aFileCutShortIsRefusedUnlessEveryPixelIsThere() {
        for (String name : ONE_OF_EACH_KIND) {
            byte[] whole = file(name);
            byte[] preview = pictures.inspect(() -> whole).preview();
            for (int length = 0; length < whole.length; length++) {
                byte[] start = Arrays.copyOf(whole, length);
                try {
                    assertThat(pictures.inspect(() -> start).preview())
                            .as("%s cut at %d", name, length)
                            .isEqualTo(preview);
                } catch (Refusal refusal) {
                    assertThat(refusal.sentence()).contains(length < 12 ? "image is" : "truncated");
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain.jpg", "progressive.jpg"})
    void aJpegThatLacksRowsIsRefusedEvenWithAnEndMarkerAndOneThatWasStoredIsStillCropped(String name) {
        byte[] whole = file(name);
        byte[] patched = Arrays.copyOf(whole, whole.length - 6);
        ByteBuffer.wrap(patched).putChar(patched.length - 2, '\uFFD9');

        assertThatThrownBy(() -> pictures.inspect(() -> patched)).hasMessageContaining("truncated JPEG");
        assertColour(crop(patched, CENTRE), 10, 10, RED);
    }

    @Test
    void aLosslessJpegIsRefusedAndOneThatWasStoredIsStillCropped() {
        String frame = "ffc3000b080050007801011100";
        String oneHuffmanCode = "ffc400140001" + "00".repeat(16);
        String scanWithNoDifferences = "ffda0008010100010000" + "00".repeat(120 * 80 / 8);
        byte[] grey = HexFormat.of().parseHex("ffd8" + frame + oneHuffmanCode + scanWithNoDifferences + "ffd9");

        BufferedImage crop = crop(grey, CENTRE);

        assertThatThrownBy(() -> pictures.inspect(() -> grey)).hasMessageContaining("lossless JPEG");
        assertThat(List.of(crop.getWidth(), crop.getHeight())).containsExactly(120, 80);
        assertColour(crop, 10, 10, GREY);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "plain.png",
                "palette.png",
                "16-bit.png",
                "exif-2.jpg",
                "exif-3.jpg",
                "exif-4.jpg",
                "exif-5.jpg",
                "exif-6.jpg",
                "exif-7.jpg",
                "exif-8.jpg",
                "lossless.webp",
                "as-in-chromium/palette-p3-profile.png",
                "as-in-chromium/raw-alpha-3.webp",
                "as-in-chromium/lossless-animated-offset-alpha.webp",
                "as-in-chromium/lossy-animated-offset-alpha.webp"
            })
    void aGridShowsWhatTheImageShowsAtEitherStep(String name) {
        byte[] upright = pictures.reduced(() -> file(name));

        for (int step = 1; step <= 2; step++) {
            PixelGrid grid = pictures.grid(() -> file(name), step);
            PixelGrid expected = pictures.grid(() -> upright, 1);

            assertThat(grid.size()).isEqualTo(new Dimension(120 / step, 80 / step));
            for (Point point : RECORDED_POINTS) {
                int x = point.x / step;
                int y = point.y / step;
                assertThat(PixelGrid.differ(grid.at(x, y), expected.at(x * step, y * step), 12))
                        .as("differs at %s, in steps of %d", point, step)
                        .isFalse();
            }
        }
    }

    /** The file is {@code cwebp -lossless} of 5,000 by 10,000 blue pixels. The limit only catches a hang. */
    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aLosslessWebpWhosePixelsTakeNoBitsIsDecoded() {
        byte[] blue =
                HexFormat.of().parseHex("524946461c000000574542505650384c0f0000002f87d3c3090710d1fffe0722a2ff0100");

        PixelGrid grid = pictures.grid(() -> blue, 2);

        assertThat(grid.size()).isEqualTo(new Dimension(2_500, 5_000));
        assertThat(grid.at(2_499, 4_999)).isEqualTo((short) 0x1F);
    }

    @Test
    void aFrameLargerThanItsCanvasIsRefusedBeforeItIsDecoded() {
        byte[] webp = file("as-in-chromium/lossless-animated-offset.webp");
        int frameSize = new String(webp, ISO_8859_1).indexOf("VP8L") + 9;
        ByteBuffer.wrap(webp).putInt(frameSize, 0xFFFFFF0F);

        assertThatThrownBy(() -> pictures.inspect(() -> webp)).hasMessageContaining("damaged");
    }

    @Property(seed = "20261220", tries = 600)
    void aDamagedFileIsRefusedOrElseCanBeCropped(
            @ForAll @IntRange(max = 10) int kind, @ForAll @IntRange(max = 100_000) int place, @ForAll byte value) {
        byte[] damaged = file(ONE_OF_EACH_KIND.get(kind));
        damaged[place % damaged.length] = value;

        try {
            pictures.inspect(() -> damaged);
        } catch (Refusal refusal) {
            assertThat(refusal.sentence()).startsWith("image is");
            return;
        }
        assertThat(crop(damaged, CENTRE).getWidth()).isPositive();
    }

    private BufferedImage crop(byte[] file, Spot spot) {
        return TestImages.decode(pictures.crop(() -> file, spot));
    }

    /** Lossy formats may be a few steps off in each channel. */
    private static void assertColour(BufferedImage image, int x, int y, int expected) {
        int actual = TestImages.colourAt(image, x, y);
        assertThat(List.of(0, 8, 16))
                .as("%06X at %d,%d should be %06X", actual, x, y, expected)
                .allMatch(shift -> Math.abs(((actual >> shift) & 0xFF) - ((expected >> shift) & 0xFF)) <= 6);
    }

    private static byte[] file(String name) {
        try (InputStream file = PicturesTest.class.getResourceAsStream("/images/" + name)) {
            return file.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
