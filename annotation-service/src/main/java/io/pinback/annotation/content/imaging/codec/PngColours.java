package io.pinback.annotation.content.imaging.codec;

import io.pinback.annotation.content.imaging.colour.ColourProfile;
import io.pinback.annotation.content.imaging.colour.IccProfile;
import io.pinback.annotation.content.imaging.colour.IccProfile.Channels;
import io.pinback.annotation.content.imaging.colour.StandardProfiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;

/** Chooses among the four ways in which a PNG names its colour space. The first that can be read counts. */
final class PngColours {
    /** Printers' profiles, the largest in use, have up to 3 MB. */
    private static final int MAX_PROFILE = 8 * 1024 * 1024;

    private static final double UNIT = 100_000;

    /** The white, red, green and blue of sRGB, as x and y in a cHRM chunk. */
    private static final int[] SRGB_POINTS = {31_270, 32_900, 64_000, 33_000, 30_000, 60_000, 15_000, 6_000};

    private static final int POINT_TOLERANCE = 1_000;

    private PngColours() {}

    /** Empty for HDR, and for primaries other than sRGB's or Display P3's that come with no ICC profile. */
    static Optional<ColourProfile> of(PngChunks chunks, Channels channels) {
        Optional<ByteBuffer> codes = chunks.find("cICP").filter(PngColours::namesRgbSpace);
        if (codes.isPresent()) {
            return coded(codes.get().get(0), codes.get().get(1));
        }
        return chunks.find("iCCP")
                .flatMap(PngColours::icc)
                .map(profile -> profile.appliedTo(channels))
                .or(() -> chunks.find("sRGB").map(intent -> ColourProfile.SRGB))
                .or(() -> byGamma(chunks));
    }

    /** Browsers heed only full-range RGB, and the code 2 means "unspecified". */
    private static boolean namesRgbSpace(ByteBuffer codes) {
        return codes.limit() == 4 && codes.get(0) != 2 && codes.get(1) != 2 && codes.get(2) == 0 && codes.get(3) == 1;
    }

    /** By the codes of ITU-T H.273. The pair 1/1 is a frame of HD video. */
    private static Optional<ColourProfile> coded(int primaries, int curve) {
        return switch (primaries + "/" + curve) {
            case "1/13" -> Optional.of(ColourProfile.SRGB);
            case "12/13" -> Optional.of(StandardProfiles.displayP3());
            case "1/1" -> Optional.of(StandardProfiles.withGamma(2.4));
            default -> Optional.empty();
        };
    }

    /** The profile follows its name, a zero and the number of its compression method. */
    private static Optional<IccProfile> icc(ByteBuffer chunk) {
        int nameEnd = 0;
        while (nameEnd < chunk.limit() && chunk.get(nameEnd) != 0) {
            nameEnd++;
        }
        try (var profile = new InflaterInputStream(new ByteArrayInputStream(Bytes.copyFrom(chunk, nameEnd + 2)))) {
            return IccProfile.parse(profile.readNBytes(MAX_PROFILE));
        } catch (IOException broken) {
            return Optional.empty();
        }
    }

    /** Many programs write a gamma of about 2.2, and no primaries, when they mean sRGB. */
    private static Optional<ColourProfile> byGamma(PngChunks chunks) {
        Optional<ByteBuffer> gamma = chunks.find("gAMA").filter(data -> data.limit() == 4 && data.getInt(0) > 0);
        if (gamma.isEmpty()) {
            return Optional.of(ColourProfile.SRGB);
        }
        double exponent = UNIT / gamma.get().getInt(0);
        Optional<ByteBuffer> points = chunks.find("cHRM").filter(data -> data.limit() == 4 * SRGB_POINTS.length);
        if (points.isPresent()) {
            return points.filter(PngColours::areSrgb).map(srgb -> StandardProfiles.withGamma(exponent));
        }
        return Optional.of(
                Math.abs(2.2 / exponent - 1) > 0.05 ? StandardProfiles.withGamma(exponent) : ColourProfile.SRGB);
    }

    private static boolean areSrgb(ByteBuffer points) {
        return IntStream.range(0, SRGB_POINTS.length)
                .allMatch(i -> Math.abs((long) points.getInt(4 * i) - SRGB_POINTS[i]) <= POINT_TOLERANCE);
    }
}
