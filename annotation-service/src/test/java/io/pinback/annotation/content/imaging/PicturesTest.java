package io.pinback.annotation.content.imaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.support.TestImages;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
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
    private static final List<String> ONE_OF_EACH_KIND = List.of(
            "plain.png",
            "interlaced.png",
            "exif-6.png",
            "exif-6.jpg",
            "progressive.jpg",
            "cmyk.jpg",
            "lossy.webp",
            "lossless.webp");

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

    @Test
    void aRegionHasAMarginAndAnOutline() {
        BufferedImage crop = crop(TestImages.png(1000, 1000), Spot.of(10.0, 10.0, 20.0, 10.0));

        assertThat(List.of(crop.getWidth(), crop.getHeight())).containsExactly(300, 200);
        assertColour(crop, 50, 100, MARK);
        assertColour(crop, 150, 150, MARK);
        assertColour(crop, 150, 100, RED);
    }

    @Test
    void aPointNearTheFootOfAFullPageCaptureIsRinged() {
        byte[] tall = TestImages.png(1440, 30_000);

        BufferedImage crop = crop(pictures.inspect(() -> tall).file(), Spot.of(50.0, 99.0, null, null));

        assertThat(List.of(crop.getWidth(), crop.getHeight())).containsExactly(400, 400);
        assertColour(crop, 100, 200, BLUE);
        assertColour(crop, 300, 200, GREY);
        assertColour(crop, 214, 200, MARK);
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

    @Test
    void aFileCutShortAnywhereIsRefused() {
        for (String name : ONE_OF_EACH_KIND) {
            byte[] whole = file(name);
            for (int length = 0; length < whole.length; length++) {
                byte[] start = Arrays.copyOf(whole, length);
                assertThatThrownBy(() -> pictures.inspect(() -> start), "%s cut at %d", name, length)
                        .isInstanceOf(Refusal.class);
            }
        }
    }

    @Property(seed = "20261220", tries = 600)
    void aDamagedFileIsRefusedOrElseCanBeCropped(
            @ForAll @IntRange(max = 7) int kind, @ForAll @IntRange(max = 100_000) int place, @ForAll byte value) {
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
