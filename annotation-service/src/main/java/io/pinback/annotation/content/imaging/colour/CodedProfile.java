package io.pinback.annotation.content.imaging.colour;

import io.pinback.annotation.content.imaging.colour.Matrix.Column;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A colour space that a file gives by its primaries and its curve from signal to light, with no ICC profile. */
public final class CodedProfile implements ColourProfile {
    private static final Matrix WIDE_TO_SRGB = Primaries.BT_2020.to(Primaries.SRGB);
    private static final int LIGHT_STEPS = 16_384;
    private static final int[] SRGB_SIGNALS = IntStream.rangeClosed(0, LIGHT_STEPS)
            .map(step -> (int) Math.round(255 * srgbSignal((double) step / LIGHT_STEPS)))
            .toArray();

    private final double[] lights;
    private final Matrix toWide;
    private final UnaryOperator<Column> toneMapping;

    private CodedProfile(Primaries primaries, DoubleUnaryOperator curve, UnaryOperator<Column> toneMapping) {
        this.lights = IntStream.range(0, 256)
                .mapToDouble(signal -> curve.applyAsDouble(signal / 255.0))
                .toArray();
        this.toWide = primaries.to(Primaries.BT_2020);
        this.toneMapping = toneMapping;
    }

    /** Light is the signal to that power. Primaries that make no sense give sRGB. */
    public static ColourProfile ofGamma(Primaries primaries, double exponent) {
        return primaries.spanColours() ? standardRange(primaries, signal -> Math.pow(signal, exponent)) : SRGB;
    }

    /** By the codes of ITU-T H.273. Empty if a browser does not know one of them. */
    public static Optional<ColourProfile> ofCodes(int primariesCode, int transferCode) {
        return Primaries.coded(primariesCode).map(primaries -> switch (transferCode) {
            // Video is shown with the curve of a television (BT.1886), not with the inverse of the camera's.
            case 1, 6, 11, 14, 15 -> ofGamma(primaries, 2.4);
            case 4 -> ofGamma(primaries, 2.2);
            case 5 -> ofGamma(primaries, 2.8);
            case 7 -> standardRange(primaries, CodedProfile::smpte240Light);
            case 8 -> ofGamma(primaries, 1);
            case 13 -> standardRange(primaries, CodedProfile::srgbLight);
            case 16 -> new CodedProfile(primaries, HighDynamicRange::perceptualQuantizer, HighDynamicRange::fit);
            case 17 -> standardRange(primaries, signal -> Math.pow(signal, 2.6) * 52.37 / 48);
            case 18 -> new CodedProfile(primaries, HighDynamicRange::hybridLogGamma, HighDynamicRange::fitScene);
            default -> null;
        });
    }

    @Override
    public void toSrgb(int[] pixels) {
        for (int i = 0; i < pixels.length; i++) {
            int pixel = pixels[i];
            var stored = new Column(lights[(pixel >> 16) & 0xFF], lights[(pixel >> 8) & 0xFF], lights[pixel & 0xFF]);
            Column light = WIDE_TO_SRGB.times(toneMapping.apply(toWide.times(stored)));
            pixels[i] = (pixel & 0xFF000000) | (signal(light.x()) << 16) | (signal(light.y()) << 8) | signal(light.z());
        }
    }

    private static ColourProfile standardRange(Primaries primaries, DoubleUnaryOperator curve) {
        return new CodedProfile(primaries, curve, UnaryOperator.identity());
    }

    private static int signal(double light) {
        return SRGB_SIGNALS[(int) Math.round(Math.max(0, Math.min(1, light)) * LIGHT_STEPS)];
    }

    private static double srgbSignal(double light) {
        return light <= 0.0031308 ? 12.92 * light : 1.055 * Math.pow(light, 1 / 2.4) - 0.055;
    }

    private static double srgbLight(double signal) {
        return signal <= 0.04045 ? signal / 12.92 : Math.pow((signal + 0.055) / 1.055, 2.4);
    }

    private static double smpte240Light(double signal) {
        return signal < 0.0913 ? signal / 4 : Math.pow((signal + 0.1115) / 1.1115, 1 / 0.45);
    }
}
