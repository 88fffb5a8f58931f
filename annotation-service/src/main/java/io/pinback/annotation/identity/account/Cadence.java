package io.pinback.annotation.identity.account;

import io.pinback.annotation.platform.json.WireName;

/** How often a person gets a digest. */
public enum Cadence implements WireName {
    HOURLY,
    DAILY,
    OFF
}
