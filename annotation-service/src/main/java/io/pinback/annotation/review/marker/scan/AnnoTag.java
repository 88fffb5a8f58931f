package io.pinback.annotation.review.marker.scan;

import io.pinback.annotation.platform.error.Refusal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The first line of a marker in the anno convention. */
record AnnoTag(String kind, String scope, boolean startsBlock, String text) {
    private static final List<String> KINDS = List.of("fix", "todo", "q", "refactor", "feat", "doc");
    private static final Pattern NAME = Pattern.compile("anno(?:-(?<kind>[a-z-]+?))??(?<start>-start)?");
    private static final Pattern HAS_SCOPE = Pattern.compile("(?i)\\h++scope\\h*+=\\h*+");
    private static final Pattern SCOPE =
            Pattern.compile("(?i)(?:line|function|class|block|file|next:[1-9]\\d{0,5})\\b");

    static AnnoTag of(Tag tag) {
        Matcher name = NAME.matcher(tag.name());
        String kind = name.matches() ? name.group("kind") : tag.name();
        if (kind != null && !KINDS.contains(kind)) {
            throw Refusal.invalid(
                    "@%s has no known type. Use one of: %s.".formatted(tag.name(), String.join(", ", KINDS)));
        }
        boolean startsBlock = name.group("start") != null;
        String scope = startsBlock ? "block" : Request.LINE;
        CharSequence rest = tag.rest();
        Matcher hasScope = HAS_SCOPE.matcher(rest);
        if (hasScope.lookingAt()) {
            Matcher given = SCOPE.matcher(rest).region(hasScope.end(), rest.length());
            if (!given.lookingAt()) {
                throw Refusal.invalid("scope must be one of: line, function, class, block, file, next:N.");
            }
            scope = given.group().toLowerCase(Locale.ROOT);
            rest = rest.subSequence(given.end(), rest.length());
        }
        return new AnnoTag(kind == null ? Request.NOTE : kind, scope, startsBlock, new Tag(tag.name(), rest).text());
    }

    Request request(String fullText) {
        return Request.written("anno", kind, scope, fullText);
    }

    /** How many lines below the marker its scope names. */
    int reach() {
        return scope.startsWith("next:") ? Integer.parseInt(scope.substring("next:".length())) : 0;
    }
}
