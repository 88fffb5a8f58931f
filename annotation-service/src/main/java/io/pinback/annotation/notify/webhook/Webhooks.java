package io.pinback.annotation.notify.webhook;

import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.identity.credential.Credentials;
import io.pinback.annotation.identity.credential.CredentialsEnded;
import io.pinback.annotation.platform.db.PreparedChange;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.input.Input;
import io.pinback.annotation.project.ProjectLocks;
import io.pinback.annotation.project.Projects;
import io.pinback.annotation.project.access.Access;
import io.pinback.annotation.project.access.Permission;
import io.pinback.annotation.review.change.ChangeKind;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** A project's webhooks, which its owners manage. A URL's host is looked up before any transaction begins. */
@ApplicationScoped
public class Webhooks {
    private static final int MAX_PER_PROJECT = 10;

    public record WebhookRequest(
            @Schema(required = true, examples = "https://example.com/hooks/pinback") @Nullable
            String url,

            @Schema(
                    enumeration = {"json", "slack"},
                    defaultValue = "json")
            @Nullable
            String format,

            @Schema(description = "The types of event to send. All, if left out.") @Nullable
            List<String> events) {}

    /** What is left out stays as it is. */
    public record WebhookChange(
            @Nullable String url,

            @Schema(description = "Refused unless it is the present one.") @Nullable
            String format,

            @Nullable List<String> events,
            @Schema(examples = "false") @Nullable Boolean enabled) {}

    /** A new webhook, with the only sight of its signing secret. */
    public record NewWebhook(WebhookView webhook, String secret) {}

    public record OneWebhook(WebhookView webhook) {}

    public record WebhookList(List<WebhookView> webhooks) {}

    private final Access access;
    private final Projects projects;
    private final ProjectLocks projectLocks;
    private final WebhookClient client;
    private final DeliveryQueue queue;
    private final Jdbi jdbi;
    private final Credentials credentials;

    Webhooks(
            Access access,
            Projects projects,
            ProjectLocks projectLocks,
            WebhookClient client,
            DeliveryQueue queue,
            Jdbi jdbi,
            Credentials credentials) {
        this.access = access;
        this.projects = projects;
        this.projectLocks = projectLocks;
        this.client = client;
        this.queue = queue;
        this.jdbi = jdbi;
        this.credentials = credentials;
    }

    public WebhookList list(Caller caller, long projectId) {
        access.require(caller, Permission.MANAGE_WEBHOOKS, projectId);
        return new WebhookList(select("project_id = ? order by id", projectId));
    }

    public OneWebhook get(Caller caller, long projectId, long id) {
        return new OneWebhook(find(caller, projectId, id, ""));
    }

    public PreparedChange<NewWebhook> prepareCreation(Caller caller, long projectId, WebhookRequest request) {
        access.require(caller, Permission.MANAGE_WEBHOOKS, projectId);
        WebhookFormat format = Input.optionalChoice("format", request.format(), WebhookFormat.class)
                .orElse(WebhookFormat.JSON);
        List<String> events = request.events() == null ? ChangeKind.eventTypes() : checkedEvents(request.events());
        String url = client.checked(request.url());
        return new PreparedChange<>(() -> create(caller, projectId, url, format, events));
    }

    public OneWebhook change(Caller caller, long projectId, long id, WebhookChange change) {
        WebhookView before = find(caller, projectId, id, "");
        if (change.url() != null || change.events() != null || Boolean.TRUE.equals(change.enabled())) {
            access.requireNotArchived(projectId);
        }
        WebhookFormat format = Input.optionalChoice("format", change.format(), WebhookFormat.class)
                .orElse(before.format());
        if (format != before.format()) {
            throw Refusal.invalid("format cannot be changed. Create another webhook instead.");
        }
        List<String> events = change.events() == null ? null : checkedEvents(change.events());
        String url = change.url() == null ? null : client.checked(change.url());
        return new PreparedChange<>(() -> {
                    credentials.requireCurrent(caller);
                    WebhookView webhook = lock(caller, projectId, id);
                    if (events != null) {
                        update(id, "events = ?", array(events));
                    }
                    if (url != null && !url.equals(webhook.url())) {
                        update(id, "url = ?, last_error = null, paused_until = now()", url);
                        update(id, "chosen_by = ?", caller.self());
                        queue.restart(id);
                    }
                    if (change.enabled() != null && change.enabled() != webhook.enabled()) {
                        switchTo(id, change.enabled());
                    }
                    return get(caller, projectId, id);
                })
                .commit();
    }

    public void delete(Caller caller, long projectId, long id) {
        find(caller, projectId, id, "");
        jdbi.useHandle(db -> db.execute("delete from webhook where id = ?", id));
    }

    /** The lock under which a webhook's deliveries change. */
    @Transactional(Transactional.TxType.MANDATORY)
    WebhookView lock(Caller caller, long projectId, long id) {
        return find(caller, projectId, id, "for no key update");
    }

    private NewWebhook create(Caller caller, long projectId, String url, WebhookFormat format, List<String> events) {
        projectLocks.share(projectId);
        credentials.requireCurrent(caller);
        projects.lock(caller, Permission.MANAGE_WEBHOOKS, projectId);
        access.requireNotArchived(projectId);
        if (select("project_id = ?", projectId).size() >= MAX_PER_PROJECT) {
            throw Refusal.invalid("A project can have %d webhooks. Delete one first.".formatted(MAX_PER_PROJECT));
        }
        String secret = Signatures.newSecret();
        WebhookView webhook = jdbi.withHandle(db -> db.select(
                        "insert into webhook (project_id, url, format, secret, events, chosen_by) values (?, ?, ?, ?, ?, ?) returning "
                                + WebhookView.COLUMNS,
                        projectId,
                        url,
                        format,
                        secret,
                        array(events),
                        caller.self())
                .mapTo(WebhookView.class)
                .one());
        return new NewWebhook(webhook, secret);
    }

    /** An earlier holder of the account may have pointed them at a server of their own. */
    void switchOffThoseChosenBy(@Observes CredentialsEnded person) {
        if (person.mayHaveChangedHands()) {
            select("""
        enabled and coalesce(chosen_by = ?, project_id in (
            select project_id from membership where person_id = ? and role = 'OWNER'))
        order by id for no key update
        """, person.personId(), person.personId()).forEach(webhook -> switchTo(webhook.id(), false));
        }
    }

    private void switchTo(long id, boolean enabled) {
        update(id, """
                enabled = ?, last_error = null, paused_until = now(), switched_off_at = null, switched_off_reason = null""", enabled);
        if (!enabled) {
            queue.abandon(id);
        }
    }

    private WebhookView find(Caller caller, long projectId, long id, String locking) {
        access.require(caller, Permission.MANAGE_WEBHOOKS, projectId);
        return select("project_id = ? and id = ? " + locking, projectId, id).stream()
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("webhook", id));
    }

    private List<WebhookView> select(String condition, Object... arguments) {
        return jdbi.withHandle(
                db -> db.select("select " + WebhookView.COLUMNS + " from webhook where " + condition, arguments)
                        .mapTo(WebhookView.class)
                        .list());
    }

    private void update(long id, String assignments, Object value) {
        jdbi.useHandle(db -> db.execute("update webhook set " + assignments + " where id = ?", value, id));
    }

    /** The wanted types, each once and in the usual order. */
    private static List<String> checkedEvents(List<? extends @Nullable String> wanted) {
        List<String> all = ChangeKind.eventTypes();
        if (wanted.isEmpty() || wanted.stream().anyMatch(type -> type == null || !all.contains(type))) {
            throw Refusal.invalid("events must be one or more of: %s.".formatted(String.join(", ", all)));
        }
        return all.stream().filter(wanted::contains).toList();
    }

    private static String[] array(List<String> events) {
        return events.toArray(String[]::new);
    }
}
