package io.pinback.annotation.notify.audience;

import io.pinback.annotation.identity.account.DigestProfile;
import io.pinback.annotation.notify.audience.Candidates.Candidate;
import io.pinback.annotation.notify.mention.ThreadMentions;
import io.pinback.annotation.review.approval.ApprovalChange;
import io.pinback.annotation.review.thread.ThreadChange;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Chooses a change's recipients among the people who have to do with its subject. */
@ApplicationScoped
public class Audiences {
    private final Candidates candidates;
    private final ThreadMentions mentions;

    Audiences(Candidates candidates, ThreadMentions mentions) {
        this.candidates = candidates;
        this.mentions = mentions;
    }

    /** It also records the text's mentions, so that no later edit notifies those people again. */
    public Recipients of(ThreadChange change) {
        if (!change.kind().notifiesPeople()) {
            return Recipients.NONE;
        }
        Set<String> named = mentions.addressesIn(change);
        List<Candidate> found = candidates.members(change, named);
        List<DigestProfile> mentioned = found.stream()
                .map(Candidate::person)
                .filter(person -> named.contains(person.email()))
                .toList();
        return new Recipients(
                notified(found, mentions.recordNew(change, mentioned), id -> isOwnWork(change, id)),
                candidates.guests(change).stream()
                        .filter(told -> !isOwnWork(change, told.guest().actorId()))
                        .toList(),
                mentioned.stream().map(DigestProfile::actorId).toList());
    }

    public Recipients of(ApprovalChange change) {
        return new Recipients(
                notified(candidates.members(change), Set.of(), change.actor().id()::equals), List.of(), List.of());
    }

    private static List<Recipients.Member> notified(
            List<Candidate> found, Set<Long> newlyMentioned, Predicate<String> isOwnWork) {
        return found.stream()
                .filter(candidate -> !isOwnWork.test(candidate.person().actorId()))
                .flatMap(candidate -> asRecipient(candidate, newlyMentioned).stream())
                .toList();
    }

    private static Optional<Recipients.Member> asRecipient(Candidate candidate, Set<Long> newlyMentioned) {
        DigestProfile person = candidate.person();
        return newlyMentioned.contains(person.id())
                ? Optional.of(new Recipients.Member(person, Reason.MENTION, candidate.reason()))
                : Optional.ofNullable(candidate.reason()).map(reason -> new Recipients.Member(person, reason, null));
    }

    /** A marker's text is its author's own work, though someone else may have synced it. */
    private static boolean isOwnWork(ThreadChange change, String personId) {
        return personId.equals(change.actor().id())
                || (change.text().isOwnText()
                        && personId.equals(change.thread().annotation().authorId()));
    }
}
