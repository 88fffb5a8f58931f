package io.pinback.annotation.content.imaging.codec;

import io.pinback.annotation.content.imaging.colour.IccProfile;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What a JPEG file says of its colours and orientation, before its first scan. */
final class JpegMetadata {
    private static final String EXIF = "Exif\0";
    private static final String PROFILE = "ICC_PROFILE\0";
    private static final int ADOBE_TRANSFORM = 11;

    private final SortedMap<Integer, ByteBuffer> profileParts = new TreeMap<>();
    private boolean hasPartTwice;
    private @Nullable ByteBuffer exif;
    private boolean isJfif;
    private OptionalInt adobeTransform = OptionalInt.empty();

    void add(int marker, ByteBuffer data) {
        if (marker == 0xE0 && Bytes.startsWith(data, "JFIF\0")) {
            isJfif = true;
        } else if (marker == 0xE1 && Bytes.startsWith(data, EXIF) && exif == null) {
            exif = data;
        } else if (marker == 0xE2 && Bytes.startsWith(data, PROFILE) && data.limit() > PROFILE.length()) {
            hasPartTwice |= profileParts.put(Bytes.unsigned(data, PROFILE.length()), data) != null;
        } else if (marker == 0xEE && Bytes.startsWith(data, "Adobe") && data.limit() > ADOBE_TRANSFORM) {
            adobeTransform = OptionalInt.of(data.get(ADOBE_TRANSFORM));
        }
    }

    Optional<byte[]> exif() {
        return Optional.ofNullable(exif).map(data -> Bytes.copyFrom(data, EXIF.length() + 1));
    }

    /** A profile comes in parts, each behind its number and their count. */
    Optional<IccProfile> profile() {
        var profile = new ByteArrayOutputStream();
        profileParts.values().forEach(part -> profile.writeBytes(Bytes.copyFrom(part, PROFILE.length() + 2)));
        return profileParts.isEmpty() || hasPartTwice ? Optional.empty() : IccProfile.parse(profile.toByteArray());
    }

    /** Whether the first three components are YCbCr. No field says so: this is how libjpeg, in every browser, tells. */
    boolean isLumaAndChroma(String components) {
        return switch (components.length()) {
            case 3 -> isJfif || adobeTransform.orElse(components.equals("RGB") ? 0 : 1) != 0;
            case 4 -> adobeTransform.orElse(0) != 0;
            default -> false;
        };
    }
}
