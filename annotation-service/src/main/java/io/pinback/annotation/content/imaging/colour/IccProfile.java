package io.pinback.annotation.content.imaging.colour;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.ColorConvertOp;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.nio.ByteBuffer;
import java.util.Optional;

/** An ICC profile that a file carries. */
public final class IccProfile implements ColourProfile {
    private static final int DEVICE_CLASS_OFFSET = 12;
    private static final int PIXELS_AT_ONCE = 65_536;

    /** What a file stores for each pixel. */
    public enum Channels {
        GREY,
        RGB,
        CMYK
    }

    private final ICC_Profile profile;
    private final ColorConvertOp conversion;

    IccProfile(ICC_Profile profile) {
        this.profile = profile;
        this.conversion =
                new ColorConvertOp(new ICC_Profile[] {profile, ICC_Profile.getInstance(ColorSpace.CS_sRGB)}, null);
    }

    /** Empty if the profile is broken, which a browser takes as having none. */
    public static Optional<IccProfile> parse(byte[] data) {
        try {
            // Java picks a printer's colorimetric table, and browsers the perceptual one, as Java does for a display.
            byte[] asDisplay = ByteBuffer.wrap(data.clone())
                    .putInt(DEVICE_CLASS_OFFSET, ICC_Profile.icSigDisplayClass)
                    .array();
            var parsed = new IccProfile(ICC_Profile.getInstance(asDisplay));
            // Most damage shows only once the profile is used.
            parsed.toSrgb(new int[1]);
            return Optional.of(parsed);
        } catch (RuntimeException broken) {
            return Optional.empty();
        }
    }

    /** This profile, or sRGB if it describes other channels than the file has. Grey is a colour too. */
    public ColourProfile appliedTo(Channels channels) {
        boolean fits = switch (profile.getColorSpaceType()) {
            case ColorSpace.TYPE_RGB -> channels != Channels.CMYK;
            case ColorSpace.TYPE_GRAY -> channels == Channels.GREY;
            case ColorSpace.TYPE_CMYK -> channels == Channels.CMYK;
            default -> false;
        };
        return fits ? this : SRGB;
    }

    @Override
    public void toSrgb(int[] pixels) {
        for (int start = 0; start < pixels.length; start += PIXELS_AT_ONCE) {
            convert(pixels, start, Math.min(PIXELS_AT_ONCE, pixels.length - start));
        }
    }

    /** Chromium mixes a CMYK file's inks into RGB first, and gives the profile those three colours with no black. */
    private void convert(int[] pixels, int start, int count) {
        int bands = profile.getNumComponents();
        int inversion = profile.getColorSpaceType() == ColorSpace.TYPE_CMYK ? 0xFFFFFF : 0;
        WritableRaster source = Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, count, 1, bands, null);
        WritableRaster target = Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, count, 1, 3, null);
        byte[] stored = bytesOf(source);
        for (int i = 0; i < count; i++) {
            for (int band = 0; band < Math.min(bands, 3); band++) {
                stored[i * bands + band] = (byte) ((pixels[start + i] ^ inversion) >> (16 - 8 * band));
            }
        }
        byte[] rgb = bytesOf(conversion.filter(source, target));
        for (int i = 0; i < count; i++) {
            pixels[start + i] = (pixels[start + i] & 0xFF000000)
                    | ((rgb[3 * i] & 0xFF) << 16)
                    | ((rgb[3 * i + 1] & 0xFF) << 8)
                    | (rgb[3 * i + 2] & 0xFF);
        }
    }

    private static byte[] bytesOf(Raster raster) {
        return ((DataBufferByte) raster.getDataBuffer()).getData();
    }
}
