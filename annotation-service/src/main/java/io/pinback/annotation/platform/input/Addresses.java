package io.pinback.annotation.platform.input;

import com.ibm.icu.text.IDNA;
import java.util.Locale;

/** The one spelling of a mail address. */
public final class Addresses {
    /** As browsers read a domain. The JDK's own IDN follows an older standard, which turns straße.de into another. */
    private static final IDNA DOMAINS = IDNA.getUTS46Instance(
            IDNA.NONTRANSITIONAL_TO_ASCII | IDNA.USE_STD3_RULES | IDNA.CHECK_BIDI | IDNA.CHECK_CONTEXTJ);

    private static final int LONGEST_DOMAIN = 253;

    private Addresses() {}

    /** In lower case, with an international domain in its ASCII form. It does not check that the text is an address. */
    public static String normalise(String typed) {
        String address = typed.strip();
        int domainStart = address.lastIndexOf('@') + 1;
        String domain = domainStart == 0 ? address : inAscii(address.substring(domainStart));
        return (address.substring(0, domainStart) + domain).toLowerCase(Locale.ROOT);
    }

    private static String inAscii(String domain) {
        if (domain.length() > LONGEST_DOMAIN) {
            return domain;
        }
        var outcome = new IDNA.Info();
        String ascii = DOMAINS.nameToASCII(domain, new StringBuilder(), outcome).toString();
        return outcome.hasErrors() ? domain : ascii;
    }
}
