package io.pinback.annotation.content.imaging.codec;

import io.pinback.annotation.content.imaging.colour.CodedProfile;
import io.pinback.annotation.content.imaging.colour.ColourProfile;
import io.pinback.annotation.content.imaging.colour.IccProfile;
import io.pinback.annotation.content.imaging.colour.IccProfile.Channels;
import io.pinback.annotation.content.imaging.colour.Primaries;
import io.pinback.annotation.content.imaging.colour.Primaries.Chromaticity;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.zip.InflaterInputStream;

/** Chooses among the four ways in which a PNG names its colour space. The first that can be read counts. */
final class PngColours {
    /** Printers' profiles, the largest in use, have up to 3 MB. */
    private static final int MAX_PROFILE = 8 * 1024 * 1024;

    private static final double UNIT = 100_000;

    private PngColours() {}

    static ColourProfile of(PngChunks chunks, Channels channels) {
        return chunks.find("cICP")
                .flatMap(PngColours::coded)
                .or(() -> chunks.find("iCCP").flatMap(PngColours::icc).map(profile -> profile.appliedTo(channels)))
                .or(() -> chunks.find("sRGB").map(intent -> ColourProfile.SRGB))
                .or(() -> chunks.find("gAMA")
                        .filter(gamma -> gamma.limit() == 4 && gamma.getInt(0) > 0)
                        .map(gamma -> withGamma(UNIT / gamma.getInt(0), chunks)))
                .orElse(ColourProfile.SRGB);
    }

    private static Optional<ColourProfile> coded(ByteBuffer codes) {
        boolean isFullRangeRgb = codes.limit() == 4 && codes.get(2) == 0 && codes.get(3) == 1;
        return isFullRangeRgb ? CodedProfile.ofCodes(codes.get(0), codes.get(1)) : Optional.empty();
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
    private static ColourProfile withGamma(double exponent, PngChunks chunks) {
        return chunks.find("cHRM")
                .filter(points -> points.limit() == 32)
                .map(points -> new Primaries(point(points, 1), point(points, 2), point(points, 3), point(points, 0)))
                .or(() -> Math.abs(2.2 / exponent - 1) > 0.05 ? Optional.of(Primaries.SRGB) : Optional.empty())
                .map(primaries -> CodedProfile.ofGamma(primaries, exponent))
                .orElse(ColourProfile.SRGB);
    }

    private static Chromaticity point(ByteBuffer points, int index) {
        return new Chromaticity(points.getInt(8 * index) / UNIT, points.getInt(8 * index + 4) / UNIT);
    }
}
