package io.pinback.annotation.notify.audience;

import static io.pinback.annotation.review.change.ChangeKind.APPROVAL_STALE;
import static io.pinback.annotation.review.change.ChangeKind.APPROVED;
import static io.pinback.annotation.review.change.ChangeKind.COMMENT;
import static io.pinback.annotation.review.change.ChangeKind.CREATED;
import static io.pinback.annotation.review.change.ChangeKind.REOPENED;
import static io.pinback.annotation.review.change.ChangeKind.RESOLVED;

import io.pinback.annotation.platform.json.WireName;
import io.pinback.annotation.review.change.ChangeKind;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** Why a person hears of a change, and the kinds that each reason brings. Of several, the first in this order counts. */
@Schema(name = "NotificationReason")
public enum Reason implements WireName {
    /** Depends on the text and not on the kind, and holds even in a muted thread. */
    MENTION(),
    AUTHOR(COMMENT, RESOLVED, APPROVED, APPROVAL_STALE),
    PARTICIPANT(COMMENT, RESOLVED, REOPENED, APPROVED, APPROVAL_STALE),
    WATCHING(CREATED, COMMENT, RESOLVED, REOPENED, APPROVED, APPROVAL_STALE);

    @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable
    private final Set<ChangeKind> kinds;

    Reason(ChangeKind... kinds) {
        this.kinds = Set.of(kinds);
    }

    boolean hearsOf(ChangeKind kind) {
        return kinds.contains(kind);
    }

    /** The names of the reasons to hear of this kind, in order. */
    static List<String> namesFor(ChangeKind kind) {
        return Stream.of(values())
                .filter(reason -> reason.hearsOf(kind))
                .map(Reason::name)
                .toList();
    }
}
