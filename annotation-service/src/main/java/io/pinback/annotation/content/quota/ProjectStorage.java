package io.pinback.annotation.content.quota;

import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.platform.config.PinbackConfig;
import io.pinback.annotation.platform.config.SizeSettings;
import io.pinback.annotation.project.ProjectLocks;
import io.pinback.annotation.project.access.Access;
import io.pinback.annotation.project.access.Permission;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jdbi.v3.core.Jdbi;

/** How much of its quota a project uses. */
@ApplicationScoped
@Transactional
public class ProjectStorage {
    public record StorageUse(
            @Schema(examples = "1288490188") long usedBytes,
            @Schema(examples = "53687091200") long quotaBytes,

            @Schema(description = "Uploads of decks that have not been published. They count too.", examples = "0")
            long deckDrafts) {}

    private final Access access;
    private final ProjectLocks locks;
    private final Jdbi jdbi;

    ProjectStorage(Access access, ProjectLocks locks, Jdbi jdbi) {
        this.access = access;
        this.locks = locks;
        this.jdbi = jdbi;
    }

    /** The triggers read the quota from a table, so all replicas follow the one that started last. */
    void applySetting(@Observes StartupEvent start, PinbackConfig settings) {
        jdbi.useHandle(db -> db.execute(
                "insert into project_quota (bytes) values (?) on conflict (only_row) do update set bytes = excluded.bytes",
                SizeSettings.projectQuota(settings)));
    }

    public StorageUse use(Caller caller, long projectId) {
        access.require(caller, Permission.SEE_STORAGE, projectId);
        return jdbi.withHandle(db -> db.createQuery("""
                select (select coalesce(sum(bytes), 0)::bigint from project_use where project_id = :project) as used_bytes,
                       (select bytes from project_quota) as quota_bytes,
                       (select count(*) from deck_version where project_id = :project and deck_id is null) as deck_drafts
                """)
                .bind("project", projectId)
                .mapTo(StorageUse.class)
                .one());
    }

    /** Frees the room that refused or abandoned uploads of decks would keep for hours. One that is under way fails. */
    public void discardDrafts(Caller caller, long projectId) {
        access.require(caller, Permission.DELETE_DECK, projectId);
        locks.share(projectId);
        jdbi.useHandle(db -> {
            db.execute("""
                    delete from deck_version where id in (
                        select id from deck_version where project_id = ? and deck_id is null for update skip locked)
                    """, projectId);
            db.execute(
                    "select delete_unused_contents(array(select id from deck_content where project_id = ?))",
                    projectId);
        });
    }
}
