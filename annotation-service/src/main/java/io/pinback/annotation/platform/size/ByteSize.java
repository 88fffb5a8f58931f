package io.pinback.annotation.platform.size;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Sizes as people write them. Each unit is 1,024 of the one before, as in Pinback's other limits. */
public final class ByteSize {
    private static final List<String> PREFIXES = List.of("", "K", "M", "G", "T");
    private static final BigDecimal STEP = BigDecimal.valueOf(1024);
    private static final Pattern SIZE = Pattern.compile("([0-9]+(?:\\.[0-9]+)?) ?(?:([KMGT])I?)?B?");

    private ByteSize() {}

    /** Reads {@code 50GB}, {@code 1.5 TB}, {@code 500Mi} or a number of bytes. Empty for anything else. */
    public static OptionalLong parse(String text) {
        Matcher size = SIZE.matcher(text.strip().toUpperCase(Locale.ROOT));
        if (!size.matches()) {
            return OptionalLong.empty();
        }
        int power = size.group(2) == null ? 0 : PREFIXES.indexOf(size.group(2));
        var bytes = new BigDecimal(size.group(1)).multiply(STEP.pow(power)).toBigInteger();
        return bytes.bitLength() < Long.SIZE ? OptionalLong.of(bytes.longValue()) : OptionalLong.empty();
    }

    /** Rounds down to two decimals, so that a size just under a limit never reads as the limit. */
    public static String format(long bytes) {
        int power = 0;
        BigDecimal amount = BigDecimal.valueOf(bytes);
        while (amount.compareTo(STEP) >= 0 && power < PREFIXES.size() - 1) {
            amount = amount.divide(STEP, 2, RoundingMode.DOWN);
            power++;
        }
        return "%s %sB".formatted(amount.stripTrailingZeros().toPlainString(), PREFIXES.get(power));
    }
}
