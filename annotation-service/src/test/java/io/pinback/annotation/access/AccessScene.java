package io.pinback.annotation.access;

import static io.pinback.annotation.support.Client.idOf;

import io.pinback.annotation.platform.json.Json;
import io.pinback.annotation.support.Client;
import io.pinback.annotation.support.Manifests;
import io.pinback.annotation.support.TestImages;
import io.restassured.http.ContentType;
import io.restassured.path.json.JsonPath;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A new project, in which each thing that a row of the access table names is made when it is first named. */
final class AccessScene {
    /** In every name and text of the project, so that an answer which gives any of them away shows. */
    static final String SECRET = "confidential";

    static final byte[] IMAGE = TestImages.png(20, 20);

    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");

    /** Made anew for each caller, since one who gets through would change what the next is told. */
    private static final Set<String> USED_UP = Set.of("resolved", "manifest");

    private final Client owner;
    private final Client colleague;
    private final Map<String, String> made = new HashMap<>();

    AccessScene(Client owner, Client colleague) {
        this.owner = owner;
        this.colleague = colleague;
    }

    String fill(String template) {
        return PLACEHOLDER.matcher(template).replaceAll(name -> Matcher.quoteReplacement(thing(name.group(1))));
    }

    String join(Client person) {
        return create("/projects/{project}/members", "member.membership_id", "email", person.email(), "role", "owner");
    }

    void joinAsMember(Client person) {
        create("/projects/{project}/members", "member.membership_id", "email", person.email());
    }

    Client ownKey() {
        return new Client(
                owner.post(fill("/projects/{project}/agent_keys"), "name", "Own")
                        .extract()
                        .path("token"),
                0,
                null);
    }

    Client revokedKey() {
        JsonPath key = owner.post(fill("/projects/{project}/agent_keys"), "name", SECRET)
                .extract()
                .jsonPath();
        owner.delete(fill("/projects/{project}/agent_keys/") + key.getLong("agent_key.id"))
                .statusCode(204);
        return new Client(key.getString("token"), 0, null);
    }

    private String thing(String name) {
        if (!made.containsKey(name) || USED_UP.contains(name)) {
            made.put(name, make(name));
        }
        return made.get(name);
    }

    private String make(String name) {
        return switch (name) {
            case "new_email" -> UUID.randomUUID() + "@example.test";
            case "colleague" -> String.valueOf(colleague.id());
            case "colleague_email" -> colleague.email();
            case "token" -> create("/me/tokens", "personal_token.id", "name", SECRET);
            case "project" -> create("/projects", "project.id", "name", SECRET);
            case "ownerless" -> ownerlessProject();
            case "key" -> create("/projects/{project}/agent_keys", "agent_key.id", "name", SECRET);
            case "webhook" ->
                create("/projects/{project}/webhooks", "webhook.id", "url", "https://nowhere.test/" + SECRET);
            case "delivery" ->
                owner.post(fill("/projects/{project}/webhooks/{webhook}/test"))
                        .statusCode(202)
                        .extract()
                        .jsonPath()
                        .getString("delivery.id");
            case "membership" -> join(colleague);
            case "invitation" ->
                create("/projects/{project}/invitations", "invitation.id", "email", thing("new_email"));
            case "screenshot" ->
                String.valueOf(
                        idOf(owner.upload(IMAGE, "project_id", thing("project"), "title", SECRET), "screenshot_id"));
            case "page" -> owner.read(fill("/screenshots/{screenshot}")).getString("screenshot.page_id");
            case "image" -> owner.read(fill("/screenshots/{screenshot}")).getString("screenshot.viewports[0].id");
            case "image_base64" -> Base64.getEncoder().encodeToString(IMAGE);
            case "manifest" ->
                Json.write(Manifests.of(Manifests.entry(SECRET, SECRET + UUID.randomUUID(), "desktop", IMAGE)));
            case "snapshot" ->
                owner.request()
                        .contentType(ContentType.JSON)
                        .body(thing("manifest"))
                        .post(fill("/projects/{project}/snapshots"))
                        .jsonPath()
                        .getString("snapshot_id");
            case "annotation" ->
                create(
                        "/screenshots/{screenshot}/annotations",
                        "annotation.id",
                        "comment",
                        SECRET,
                        "x_percent",
                        5,
                        "y_percent",
                        5);
            case "comment" -> create("/annotations/{annotation}/comments", "comment.id", "body", SECRET);
            case "resolved" -> create("/annotations/{annotation}/resolve", "annotation.id");
            default -> throw new IllegalArgumentException("The access table names an unknown thing: " + name);
        };
    }

    private static String ownerlessProject() {
        Client gone = Client.newPerson("Gone");
        long project = idOf(gone.post("/projects", "name", SECRET), "project.id");
        Client.ADMIN.patch("/users/" + gone.id(), "disabled", true).statusCode(200);
        return String.valueOf(project);
    }

    private String create(String path, String idField, Object... body) {
        return String.valueOf(idOf(owner.post(fill(path), body), idField));
    }
}
