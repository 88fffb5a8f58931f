package io.pinback.annotation.project.access;

/** Something that belongs to one project, and is guarded by its permissions. */
public interface InProject {
    long projectId();
}
