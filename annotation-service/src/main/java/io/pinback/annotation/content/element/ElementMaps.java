package io.pinback.annotation.content.element;

import io.pinback.annotation.content.screenshot.Image;
import io.pinback.annotation.content.screenshot.Versions;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.platform.concurrent.ConcurrencyLimit;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.json.Json;
import io.pinback.annotation.project.access.Access;
import io.pinback.annotation.project.access.Permission;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.InputStream;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.statement.StatementContext;
import org.jspecify.annotations.Nullable;

/** Storing and reading the map of an image. */
@ApplicationScoped
@Transactional
public class ElementMaps {

    @Schema(name = "StoredElementMap")
    public record Stored(long imageId, @Nullable String url, int elementCount) {}

    /** Fired inside the transaction, so that what is pinned to the image can follow. */
    public record Replaced(Image image, ElementMap map) {}

    private static final String ELEMENTS = """
            select e.* from element_map m join element e on e.map_id = m.id
            where m.image_id = :image %s order by position
            """;

    private static final String TOUCHING = """
            and (selector = any (:selectors)
                 or (x <= :right and x + width >= :left and y <= :bottom and y + height >= :top))
            """;

    private final ConcurrencyLimit readers =
            new ConcurrencyLimit(4, "Too many element maps are being read. Retry shortly.");
    private final Access access;
    private final Versions versions;
    private final Jdbi jdbi;
    private final Event<Replaced> replaced;

    ElementMaps(Access access, Versions versions, Jdbi jdbi, Event<Replaced> replaced) {
        this.access = access;
        this.versions = versions;
        this.jdbi = jdbi;
        this.replaced = replaced;
    }

    /**
     * A map with no elements if none was sent. It waits for its permit before the first query, so waiting holds no
     * connection.
     */
    public ElementMap get(Caller caller, long imageId) {
        return readers.take(() -> of(find(caller, Permission.READ, imageId).id()));
    }

    /** Nothing is read from a caller who may not upload, and no connection is held while the body arrives. */
    @Transactional(Transactional.TxType.NEVER)
    public Stored put(Caller caller, long imageId, InputStream body) throws IOException {
        QuarkusTransaction.requiringNew().run(() -> find(caller, Permission.UPLOAD, imageId));
        return receive(imageId, body);
    }

    /** The token of an upload link is the whole permission. */
    @Transactional(Transactional.TxType.NEVER)
    public Stored putThroughLink(String token, InputStream body) throws IOException {
        Image image = QuarkusTransaction.requiringNew()
                .call(() -> Image.awaitingMap(token))
                .orElseThrow(() -> Refusal.notFound("This upload link is unknown, or is over ten minutes old."));
        return receive(image.id(), body);
    }

    /** For an operation that has checked access, and has just made or locked the image. */
    @Transactional(Transactional.TxType.MANDATORY)
    public Stored store(Image image, ElementMap map) {
        jdbi.useHandle(db -> {
            db.execute("delete from element_map where image_id = ?", image.id());
            long id = db.select(
                            "insert into element_map (image_id, url) values (?, ?) returning id", image.id(), map.url())
                    .mapTo(Long.class)
                    .one();
            db.execute("""
                    insert into element
                    select ?, position, selector, tag, text, source, box[1], box[2], box[3], box[4]
                    from rows from (json_to_recordset(?::json)
                                    as (selector text, tag text, text text, source text, box float8[]))
                         with ordinality as sent (selector, tag, text, source, box, position)
                    """, id, Json.write(map.elements()));
        });
        replaced.fire(new Replaced(image, map));
        return new Stored(image.id(), map.url(), map.elements().size());
    }

    /** The whole map, for an operation that has checked access itself. */
    public ElementMap of(long imageId) {
        return new ElementMap(
                urlOf(imageId).orElse(null),
                jdbi.withHandle(db -> db.createQuery(ELEMENTS.formatted(""))
                        .bind("image", imageId)
                        .map(ElementMaps::element)
                        .list()));
    }

    /** As much of the map as it takes to pick at a spot, or by those selectors. */
    public ElementMap around(long imageId, Rectangle2D spot, List<String> selectors) {
        return new ElementMap(
                null,
                jdbi.withHandle(db -> db.createQuery(ELEMENTS.formatted(TOUCHING))
                        .bind("image", imageId)
                        .bindArray("selectors", String.class, selectors)
                        .bind("left", spot.getMinX())
                        .bind("right", spot.getMaxX())
                        .bind("top", spot.getMinY())
                        .bind("bottom", spot.getMaxY())
                        .map(ElementMaps::element)
                        .list()));
    }

    /** The address at which the image was captured, if its map says. */
    public Optional<String> urlOf(long imageId) {
        return jdbi.withHandle(db -> db.select("select url from element_map where image_id = ?", imageId)
                .mapTo(String.class)
                .findOne());
    }

    private Stored receive(long imageId, InputStream body) throws IOException {
        ElementMap map = ElementMapReader.read(body);
        return QuarkusTransaction.requiringNew().call(() -> store(versions.lock(imageId), map));
    }

    private Image find(Caller caller, Permission permission, long imageId) {
        return access.require(caller, permission, Image.<Image>findByIdOptional(imageId), "image", imageId);
    }

    private static MappedElement element(ResultSet row, StatementContext context) throws SQLException {
        return new MappedElement(
                row.getString("selector"),
                row.getString("tag"),
                row.getString("text"),
                row.getString("source"),
                List.of(row.getDouble("x"), row.getDouble("y"), row.getDouble("width"), row.getDouble("height")));
    }
}
