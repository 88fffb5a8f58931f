package io.pinback.annotation.content.imaging.colour;

import io.pinback.annotation.content.imaging.colour.Matrix.Column;
import java.util.Optional;

/** The red, green, blue and white of a colour space. */
public record Primaries(Chromaticity red, Chromaticity green, Chromaticity blue, Chromaticity white) {
    private static final Chromaticity D65 = new Chromaticity(0.3127, 0.3290);
    private static final Chromaticity ILLUMINANT_C = new Chromaticity(0.310, 0.316);

    public static final Primaries SRGB = of(0.640, 0.330, 0.300, 0.600, 0.150, 0.060, D65);
    static final Primaries BT_2020 = of(0.708, 0.292, 0.170, 0.797, 0.131, 0.046, D65);

    /** The Bradford matrix, from XYZ to the responses in which one white is adapted to another. */
    private static final Matrix CONES = Matrix.ofRows(
            new Column(0.8951, 0.2664, -0.1614),
            new Column(-0.7502, 1.7135, 0.0367),
            new Column(0.0389, -0.0685, 1.0296));

    /** A place in the CIE 1931 diagram. */
    public record Chromaticity(double x, double y) {
        private Column xyz() {
            return new Column(x, y, 1 - x - y);
        }
    }

    /** By their code in ITU-T H.273. */
    static Optional<Primaries> coded(int code) {
        return Optional.ofNullable(
                switch (code) {
                    case 1 -> SRGB;
                    case 4 -> of(0.670, 0.330, 0.210, 0.710, 0.140, 0.080, ILLUMINANT_C);
                    case 5 -> of(0.640, 0.330, 0.290, 0.600, 0.150, 0.060, D65);
                    case 6, 7 -> of(0.630, 0.340, 0.310, 0.595, 0.155, 0.070, D65);
                    case 8 -> of(0.681, 0.319, 0.243, 0.692, 0.145, 0.049, ILLUMINANT_C);
                    case 9 -> BT_2020;
                    case 10 -> of(1, 0, 0, 1, 0, 0, new Chromaticity(1 / 3.0, 1 / 3.0));
                    case 11 -> of(0.680, 0.320, 0.265, 0.690, 0.150, 0.060, new Chromaticity(0.314, 0.351));
                    case 12 -> of(0.680, 0.320, 0.265, 0.690, 0.150, 0.060, D65);
                    case 22 -> of(0.630, 0.340, 0.295, 0.605, 0.155, 0.077, D65);
                    default -> null;
                });
    }

    /** Whether they are three different colours and a white. */
    boolean spanColours() {
        return Double.isFinite(SRGB.to(this).times(new Column(1, 1, 1)).max());
    }

    /** Converts linear light so that white stays white. */
    Matrix to(Primaries other) {
        return other.toAdaptedCones().inverse().times(toAdaptedCones());
    }

    private Matrix toAdaptedCones() {
        var colours = new Matrix(red.xyz(), green.xyz(), blue.xyz());
        Column shares = colours.inverse().times(white.xyz());
        Column response = CONES.times(white.xyz());
        return Matrix.diagonal(1 / response.x(), 1 / response.y(), 1 / response.z())
                .times(CONES)
                .times(colours)
                .times(Matrix.diagonal(shares.x(), shares.y(), shares.z()));
    }

    private static Primaries of(
            double redX, double redY, double greenX, double greenY, double blueX, double blueY, Chromaticity white) {
        return new Primaries(
                new Chromaticity(redX, redY), new Chromaticity(greenX, greenY), new Chromaticity(blueX, blueY), white);
    }
}
