package io.pinback.annotation.content.imaging.colour;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.nio.ByteBuffer;
import java.util.List;

/** Colour spaces that a PNG can name without carrying a profile. Each is Java's sRGB profile with a few tags changed. */
public final class StandardProfiles {
    private static final int XYZ_TYPE = 0x58595A20;
    private static final int CURVE_TYPE = 0x63757276;

    private StandardProfiles() {}

    /** That of current phones' and laptops' screens. */
    public static ColourProfile displayP3() {
        ICC_Profile profile = copyOfSrgb();
        profile.setData(ICC_Profile.icSigRedColorantTag, xyz(0.5151, 0.2412, -0.0011));
        profile.setData(ICC_Profile.icSigGreenColorantTag, xyz(0.2920, 0.6922, 0.0419));
        profile.setData(ICC_Profile.icSigBlueColorantTag, xyz(0.1571, 0.0666, 0.7841));
        return new IccProfile(profile);
    }

    /** The primaries of sRGB, where light is the stored value to that power. */
    public static ColourProfile withGamma(double exponent) {
        byte[] curve = ByteBuffer.allocate(14)
                .putInt(0, CURVE_TYPE)
                .putInt(8, 1)
                .putChar(12, (char) Math.min(Character.MAX_VALUE, Math.round(exponent * 256)))
                .array();
        ICC_Profile profile = copyOfSrgb();
        List.of(ICC_Profile.icSigRedTRCTag, ICC_Profile.icSigGreenTRCTag, ICC_Profile.icSigBlueTRCTag)
                .forEach(tag -> profile.setData(tag, curve));
        return new IccProfile(profile);
    }

    private static ICC_Profile copyOfSrgb() {
        return ICC_Profile.getInstance(
                ICC_Profile.getInstance(ColorSpace.CS_sRGB).getData());
    }

    private static byte[] xyz(double... coordinates) {
        ByteBuffer tag = ByteBuffer.allocate(20).putInt(XYZ_TYPE).putInt(0);
        for (double coordinate : coordinates) {
            tag.putInt((int) Math.round(coordinate * 65_536));
        }
        return tag.array();
    }
}
