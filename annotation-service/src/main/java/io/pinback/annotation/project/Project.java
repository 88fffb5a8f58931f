package io.pinback.annotation.project;

import io.pinback.annotation.platform.config.Links;
import io.pinback.annotation.platform.db.StoredEntity;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.input.Input;
import io.pinback.annotation.project.access.Role;
import jakarta.persistence.Entity;
import jakarta.persistence.LockModeType;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A product under review, and the unit of access. */
@Entity
public class Project extends StoredEntity {
    /** A project as events show it. */
    public record Reference(long id, String name, String url) {}

    private String name;
    private Instant createdAt = now();
    private @Nullable Instant archivedAt;

    protected Project() {}

    Project(@Nullable String name) {
        this.name = Input.name("name", name);
    }

    /** Every change of members takes this lock, so that two at once cannot remove the last owner. */
    public static Project locked(long id) {
        return Project.<Project>findByIdOptional(id, LockModeType.PESSIMISTIC_WRITE)
                .orElseThrow(() -> Refusal.notFound("project", id));
    }

    public String name() {
        return name;
    }

    public Reference reference(Links links) {
        return new Reference(id(), name, links.project(id()));
    }

    void rename(@Nullable String newName) {
        name = Input.name("name", newName);
    }

    /** Archiving an archived project keeps its original time. */
    void archive() {
        if (archivedAt == null) {
            archivedAt = now();
        }
    }

    void unarchive() {
        archivedAt = null;
    }

    ProjectView view(Role role, long screenshotCount) {
        return new ProjectView(id(), name, role, screenshotCount, createdAt, archivedAt);
    }
}
