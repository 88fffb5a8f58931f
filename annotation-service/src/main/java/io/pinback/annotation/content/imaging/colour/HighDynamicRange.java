package io.pinback.annotation.content.imaging.colour;

import io.pinback.annotation.content.imaging.colour.Matrix.Column;

/** The two HDR signals of ITU-R BT.2100, fitted into sRGB. Light is in BT.2020's primaries, and a white page is 1. */
final class HighDynamicRange {
    private static final double WHITE_NITS = 203;
    private static final double PEAK = 1_000 / WHITE_NITS;
    private static final Column LUMINANCE = new Column(0.2627, 0.6780, 0.0593);

    /** What a white page is dimmed to, to leave room for highlights. */
    private static final double DIMMED_WHITE = 0.5;

    /** The control point of the curve that takes highlights from there to the peak. */
    private static final double BEND_IN = 1.65;

    private static final double BEND_OUT = BEND_IN * DIMMED_WHITE;

    private HighDynamicRange() {}

    static double perceptualQuantizer(double signal) {
        double root = Math.pow(signal, 1 / 78.84375);
        double share = Math.max(0, root - 0.8359375) / (18.8515625 - 18.6875 * root);
        return Math.pow(share, 1 / 0.1593017578125) * 10_000 / WHITE_NITS;
    }

    /** Gives the light of the scene, from 0 to 1. */
    static double hybridLogGamma(double signal) {
        return signal <= 0.5 ? signal * signal / 3 : (Math.exp((signal - 0.55991073) / 0.17883277) + 0.28466892) / 12;
    }

    static Column fitScene(Column scene) {
        return fit(scene.times(PEAK * Math.pow(Math.max(0, scene.dot(LUMINANCE)), 0.2)));
    }

    /** Scales all channels alike, which keeps the hue. */
    static Column fit(Column light) {
        double brightest = light.max();
        return light.times(brightest <= 1 ? DIMMED_WHITE : highlight(Math.min(brightest, PEAK)) / brightest);
    }

    /** A quadratic Bézier curve, solved for its parameter. */
    private static double highlight(double light) {
        double a = 1 - 2 * BEND_IN + PEAK;
        double b = 2 * (BEND_IN - 1);
        double t = (Math.sqrt(b * b + 4 * a * (light - 1)) - b) / (2 * a);
        return (1 - t) * (1 - t) * DIMMED_WHITE + 2 * t * (1 - t) * BEND_OUT + t * t;
    }
}
