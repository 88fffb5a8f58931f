package io.pinback.annotation.content.snapshot;

import java.time.Instant;

/** A snapshot, without its images. */
public record SnapshotSummary(
        long snapshotId, long projectId, String label, String gitCommit, Instant takenAt, String reviewUrl) {}
