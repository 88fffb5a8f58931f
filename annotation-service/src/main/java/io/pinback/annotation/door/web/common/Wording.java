package io.pinback.annotation.door.web.common;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.pinback.annotation.content.imaging.Spot;
import io.pinback.annotation.platform.size.ByteSize;
import io.quarkus.qute.TemplateExtension;
import java.net.URLEncoder;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Pattern;

/** Turns values into words. Templates call the extensions as if they were the value's own methods. */
public final class Wording {
    private static final Pattern ADVICE_FOR_PROGRAMS = Pattern.compile(" (Check the id|The API's routes).*");
    private static final Pattern LEADING_FIELD = Pattern.compile("^[a-z_]+(?=[ :,])");
    private static final DateTimeFormatter DAY =
            DateTimeFormatter.ofPattern("d MMM yyyy", Locale.ENGLISH).withZone(ZoneOffset.UTC);

    private Wording() {}

    /** A refusal's sentence, which names fields as the API spells them, as a form would name them. */
    static String forPeople(String sentence) {
        return LEADING_FIELD
                .matcher(ADVICE_FOR_PROGRAMS.matcher(sentence).replaceFirst(""))
                .replaceFirst(field -> capitalised(field.group().replace('_', ' ')));
    }

    /** "1 page", "2 pages". */
    @TemplateExtension
    static String of(Long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** "1.5 GB". */
    @TemplateExtension
    static String asSize(Long bytes) {
        return ByteSize.format(bytes);
    }

    @TemplateExtension
    static String day(Instant time) {
        return DAY.format(time);
    }

    /** The first character as people see it, for an avatar. */
    @TemplateExtension
    static String initial(String name) {
        return name.split("\\b{g}", 2)[0].toUpperCase(Locale.ROOT);
    }

    @TemplateExtension
    static String capitalised(String word) {
        return word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
    }

    /** As the value of a query parameter. */
    @TemplateExtension
    static String inQuery(String text) {
        return URLEncoder.encode(text, UTF_8);
    }

    /** As scripts read a spot. */
    @TemplateExtension
    static String numbers(Spot spot) {
        return "%s %s %s %s"
                .formatted(
                        spot.xPercent(),
                        spot.yPercent(),
                        requireNonNullElse(spot.widthPercent(), 0),
                        requireNonNullElse(spot.heightPercent(), 0));
    }
}
