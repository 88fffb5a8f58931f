package io.pinback.annotation.platform.input;

import io.pinback.hosts.DomainNames;
import java.util.Locale;

/** The one spelling of a mail address. */
public final class Addresses {
    private Addresses() {}

    /** In lower case, with an international domain in its ASCII form. It does not check that the text is an address. */
    public static String normalise(String typed) {
        String address = typed.strip();
        int domainStart = address.lastIndexOf('@') + 1;
        String domain = domainStart == 0 ? address : DomainNames.toAscii(address.substring(domainStart));
        return (address.substring(0, domainStart) + domain).toLowerCase(Locale.ROOT);
    }
}
