package io.pinback.annotation.content.deck;

import static java.util.Objects.requireNonNull;

import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.json.Json;
import io.pinback.annotation.project.access.InProject;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Optional;
import org.jdbi.v3.core.statement.StatementContext;
import org.jspecify.annotations.Nullable;

/** One upload of a deck. It is a draft, with no deck and no number, until it is published. */
public record DeckVersion(
        long id,
        long projectId,
        @Nullable Long deckId,
        @Nullable Integer number,
        String uploadName,
        @Nullable Long publisherId,
        @Nullable String contentHash,
        @Nullable DeckOutline read)
        implements InProject {
    static DeckVersion of(ResultSet row, StatementContext context) throws SQLException {
        String outline = row.getString("outline");
        return new DeckVersion(
                row.getLong("id"),
                row.getLong("project_id"),
                row.getObject("deck_id", Long.class),
                row.getObject("number", Integer.class),
                row.getString("upload_name"),
                row.getObject("publisher_id", Long.class),
                row.getString("content_hash"),
                outline == null ? null : Json.read(outline, DeckOutline.class));
    }

    @Override
    public Optional<Long> onDeck() {
        return Optional.ofNullable(deckId);
    }

    public DeckOutline outline() {
        if (read == null) {
            throw Refusal.conflict(
                    "Draft %d has not been read yet. Send its parts, and then have it read.".formatted(id));
        }
        return read;
    }

    /** The deck's id. Only a published version has one. */
    public long deck() {
        return requireNonNull(deckId);
    }

    public String caption() {
        return "Version " + number;
    }
}
