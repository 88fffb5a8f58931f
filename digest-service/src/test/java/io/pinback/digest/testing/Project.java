package io.pinback.digest.testing;

import io.pinback.testing.Samples;

/** A project, as events name it. */
public record Project(long id, String name, String url) {
    public static final Project SHOP = named(1, Samples.PROJECT);
    public static final Project BLOG = named(2, "Blog");

    public static Project named(long id, String name) {
        return new Project(id, name, "https://pinback.test/projects/" + id);
    }
}
