package io.pinback.digest.domain;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Enum constants as they are spelled in events, tables, metrics and the ops API: in lower case. */
public final class EnumCodes {

    private EnumCodes() {}

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    public static @Nullable String ofNullable(@Nullable Enum<?> constant) {
        return constant == null ? null : of(constant);
    }

    public static <E extends Enum<E>> E parse(Class<E> type, String code) {
        return Enum.valueOf(type, code.toUpperCase(Locale.ROOT));
    }

    public static <E extends Enum<E>> @Nullable E parseNullable(Class<E> type, @Nullable String code) {
        return code == null ? null : parse(type, code);
    }
}
