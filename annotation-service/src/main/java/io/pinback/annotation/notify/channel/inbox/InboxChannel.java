package io.pinback.annotation.notify.channel.inbox;

import io.pinback.annotation.notify.Notification;
import io.pinback.annotation.notify.Subject;
import io.pinback.annotation.notify.audience.Recipients;
import io.pinback.annotation.notify.channel.Channel;
import io.pinback.annotation.review.change.ChangeKind;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.jdbi.v3.core.Jdbi;

/** Puts a notification in the inbox of each member who hears of it, with one statement however many they are. */
@ApplicationScoped
class InboxChannel implements Channel {
    /** An inbox lists each text once. An edit that adds a mention moves it to the top, as a mention. */
    private static final String ADD = """
            insert into notification (person_id, reason, project_id, annotation_id, approval_id, entry_id, sequence,
                                      action, actor_id, actor_name)
            select told.*, :project, :annotation, :approval, :text, :sequence, :action, :actorId, :actorName
            from unnest(:people, :reasons) told
            on conflict (annotation_id, person_id, entry_id) do update
            set reason = excluded.reason, sequence = excluded.sequence, read = false, created_at = now()
            """;

    private final Jdbi jdbi;

    InboxChannel(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    @Override
    public void deliver(Notification notification) {
        if (notification.kind() == ChangeKind.COMMENT_DELETED) {
            withdraw(notification);
        } else if (!notification.recipients().members().isEmpty()) {
            add(notification);
        }
    }

    private void add(Notification notification) {
        List<Recipients.Member> members = notification.recipients().members();
        Subject subject = notification.subject();
        jdbi.useHandle(db -> db.createUpdate(ADD)
                .bindArray(
                        "people",
                        Long.class,
                        members.stream().map(told -> told.person().id()).toList())
                .bindArray(
                        "reasons",
                        String.class,
                        members.stream().map(told -> told.reason().name()).toList())
                .bind("project", subject.projectId())
                .bind("annotation", subject.annotationId())
                .bind("approval", subject.approvalId())
                .bind("text", notification.text().id())
                .bind("sequence", subject.sequence())
                .bind("action", actionOf(notification.kind()))
                .bind("actorId", notification.actor().id())
                .bind("actorName", notification.actor().name())
                .execute());
    }

    /** A deleted thread or approval needs no such step: the foreign keys delete its notifications. */
    private void withdraw(Notification deletion) {
        jdbi.useHandle(db -> db.execute(
                "delete from notification where annotation_id = ? and entry_id = ?",
                deletion.subject().annotationId(),
                deletion.text().id()));
    }

    /** The inbox lists an edited text under the action that first wrote it. */
    private static ChangeKind actionOf(ChangeKind kind) {
        return switch (kind) {
            case EDITED -> ChangeKind.CREATED;
            case COMMENT_EDITED -> ChangeKind.COMMENT;
            default -> kind;
        };
    }
}
