package io.pinback.annotation.support;

/** A project's quota, which tests share, and so fill with imagined files. */
public final class Quota {
    public static final long BYTES = 50L * 1024 * 1024 * 1024;

    private Quota() {}

    public static long usedBy(Team team) {
        return team.owner.read(team.path + "/storage").getLong("used_bytes");
    }

    /** A negative room puts the project past its quota. */
    public static void leaveRoom(Team team, long room) {
        Rows.change(
                "insert into project_use (project_id, bytes) values (?, ?)", team.project, BYTES - room - usedBy(team));
    }
}
