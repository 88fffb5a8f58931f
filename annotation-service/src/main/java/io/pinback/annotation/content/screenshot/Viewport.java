package io.pinback.annotation.content.screenshot;

import io.pinback.annotation.platform.json.WireName;

/** The size of window in which an image was captured. */
public enum Viewport implements WireName {
    DESKTOP,
    TABLET,
    MOBILE
}
