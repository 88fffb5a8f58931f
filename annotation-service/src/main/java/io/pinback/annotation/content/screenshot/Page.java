package io.pinback.annotation.content.screenshot;

import io.pinback.annotation.platform.config.Links;
import io.pinback.annotation.platform.db.StoredEntity;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.project.access.InProject;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import java.text.Normalizer;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One screen of the product, of which each screenshot is a version. {@link Versions} makes them. */
@Entity
public class Page extends StoredEntity implements InProject {
    private long projectId;
    private String name;

    @Column(nullable = false)
    private String nameKey;

    private Instant createdAt;

    private @Nullable Long deckId;

    protected Page() {}

    /** Names that differ only in letter case, or in how an accent is composed, are one name. */
    public static String keyOf(String name) {
        return Normalizer.normalize(name.strip(), Normalizer.Form.NFC)
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT);
    }

    /** It asks the database even if the transaction has loaded the page, and so notices a deletion. */
    static Optional<Page> withId(long id) {
        return find("id", id).firstResultOptional();
    }

    static Optional<Page> named(long projectId, String name) {
        return find("projectId = ?1 and nameKey = ?2", projectId, keyOf(name)).firstResultOptional();
    }

    public String name() {
        return name;
    }

    @Override
    public long projectId() {
        return projectId;
    }

    @Override
    public Optional<Long> onPage() {
        return Optional.of(id());
    }

    /** A slide changes only with its deck. */
    void requireNoSlide() {
        if (deckId != null) {
            throw Refusal.conflict(
                    "This page is a slide of deck %d. Publish or delete the deck instead.".formatted(deckId));
        }
    }

    void rename(String newName) {
        requireNoSlide();
        name = newName;
        nameKey = keyOf(newName);
    }

    PageView view(long versionCount, Links links) {
        return new PageView(id(), projectId, deckId, name, versionCount, links.page(id()), createdAt);
    }
}
