package io.pinback.annotation.review.marker.scan;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds a pattern's next match. It only moves forward and keeps what it found, so no text is searched twice. */
final class MatchCursor {
    static final int NOWHERE = Integer.MAX_VALUE;

    private final Matcher matcher;
    private final int limit;
    private int found = -1;

    MatchCursor(Pattern pattern, CharSequence text, int limit) {
        this.matcher = pattern.matcher(text).useTransparentBounds(true).useAnchoringBounds(false);
        this.limit = limit;
    }

    /** Where the first match at or after the position starts. */
    int next(int position) {
        if (found < position) {
            found = matcher.region(position, limit).find() ? matcher.start() : NOWHERE;
        }
        return found;
    }

    /** The match that {@link #next} last found. */
    Matcher match() {
        return matcher;
    }
}
