package io.pinback.annotation.content.snapshot;

import io.pinback.annotation.platform.config.Links;
import io.pinback.annotation.platform.db.StoredEntity;
import io.pinback.annotation.project.access.InProject;
import jakarta.persistence.Entity;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Groups the screenshots of one commit. One made from a manifest holds exactly what the manifest names. */
@Entity
class Snapshot extends StoredEntity implements InProject {
    private long projectId;
    private String gitCommit;
    private Instant takenAt;
    private @Nullable String manifestDigest;

    protected Snapshot() {}

    Snapshot(long projectId, Commit commit, @Nullable String manifestDigest) {
        this.projectId = projectId;
        this.gitCommit = commit.hash();
        this.takenAt = commit.takenAt();
        this.manifestDigest = manifestDigest;
    }

    @Override
    public long projectId() {
        return projectId;
    }

    Commit commit() {
        return new Commit(gitCommit, takenAt);
    }

    @Nullable
    String manifestDigest() {
        return manifestDigest;
    }

    SnapshotSummary summary(Links links) {
        return new SnapshotSummary(id(), projectId, commit().label(), gitCommit, takenAt, links.snapshot(id()));
    }
}
