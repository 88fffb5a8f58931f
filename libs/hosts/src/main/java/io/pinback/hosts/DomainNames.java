package io.pinback.hosts;

import com.ibm.icu.text.IDNA;

/** International domain names, in mail addresses and URLs alike. */
public final class DomainNames {
    /** As browsers read a domain. The JDK's own IDN follows an older standard, which turns straße.de into strasse.de. */
    private static final IDNA UTS_46 =
            IDNA.getUTS46Instance(IDNA.NONTRANSITIONAL_TO_ASCII | IDNA.CHECK_BIDI | IDNA.CHECK_CONTEXTJ);

    private static final int LONGEST = 253;

    private DomainNames() {}

    /** A name that is ASCII already, or has no ASCII form, is returned as it is. The caller checks the result. */
    public static String toAscii(String name) {
        if (name.length() > LONGEST || name.chars().allMatch(character -> character < 0x80)) {
            return name;
        }
        var outcome = new IDNA.Info();
        String ascii = UTS_46.nameToASCII(name, new StringBuilder(), outcome).toString();
        return outcome.hasErrors() ? name : ascii;
    }
}
