package io.pinback.annotation.review.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.pinback.annotation.platform.json.Json;
import io.pinback.annotation.platform.storage.Spool;
import io.pinback.annotation.support.Client;
import io.pinback.annotation.support.Guests;
import io.pinback.annotation.support.LongThreads;
import io.pinback.annotation.support.Manifests;
import io.pinback.annotation.support.Rows;
import io.pinback.annotation.support.Team;
import io.pinback.annotation.support.TestDecks;
import io.pinback.annotation.support.TestImages;
import io.pinback.annotation.support.Zips;
import io.pinback.testing.Samples;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.http.ContentType;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ProjectExportsTest {
    /** Each table with a project's data, and the entry of an export that has it. */
    private static final Map<String, String> EXPORTED = pairs("""
            project             project.json
            membership          members.json
            invitation          members.json
            owner_appointment   members.json
            agent_key           agent_keys.json
            share_link          share_links.json
            admission           guests.json
            webhook             webhooks.json
            page                pages.json
            snapshot            snapshots.json
            screenshot          screenshots.json
            image               screenshots.json
            image_content       screenshots/N/desktop.png
            element_map         screenshots/N/desktop.elements.json
            element             screenshots/N/desktop.elements.json
            annotation          threads.json
            entry               threads.json
            reply_image         threads/N/N.png
            marker              markers.json
            approval            approvals.json
            deck                decks.json
            deck_version        decks/N/versions/N/version.json
            slide               decks/N/versions/N/version.json
            deck_file           decks/N/versions/N/version.json
            deck_content        decks/N/versions/N/files/index.html
            deck_content_chunk  decks/N/versions/N/files/index.html
            image_request       decks/N/image_requests/N.png
            """);

    /** Each of the others, and why. {@code docs/reviewers/export.md} tells users the same. */
    private static final Map<String, String> LEFT_OUT = pairs("""
            oauth_grant          credentials
            access_token         credentials
            refresh_token        credentials
            authorization_code   credentials
            device_code          credentials
            deck_pass            credentials
            notification         a person's own
            current_view         a person's own
            project_watch        a person's own
            thread_subscription  a person's own
            guest_subscription   a guest's own
            guest_project        kept only to delete a guest with their last project
            mention              worked out from the texts
            annotation_count     worked out from the threads
            thread_counter       worked out from the threads
            file_size            worked out from the files
            project_use          worked out from the files
            change               a log that expires
            webhook_delivery     a log that expires
            webhook_event        a log that expires
            placement_task       always empty
            deck_upload_part     a draft that expires
            """);

    private static final byte[] PNG = TestImages.png(64, 48);

    @Inject
    Spool spool;

    private Team team;

    @BeforeEach
    void gather() {
        team = new Team();
    }

    @Test
    void everyTableWithAProjectsDataIsExportedOrLeftOutForAReason() {
        List<String> tables = Rows.select("""
                with recursive of_project (name) as (
                    select table_name::text collate "default" from information_schema.columns join information_schema.tables using (table_schema, table_name)
                    where table_schema = current_schema and table_type = 'BASE TABLE'
                      and (table_name = 'project' or column_name ~ '(project|page|screenshot|annotation|deck)_id$')
                    union
                    select conrelid::regclass::text from pg_constraint join of_project on confrelid = name::regclass)
                select name from of_project""");

        assertThat(tables)
                .containsExactlyInAnyOrderElementsOf(
                        Stream.concat(EXPORTED.keySet().stream(), LEFT_OUT.keySet().stream())
                                .toList());
    }

    @Test
    void itHoldsTheApisOwnViewsAndTheOriginalFilesAndNoSecret() throws IOException {
        String thread = team.pin(team.reviewer, Samples.TEXT);
        long replyImage = Client.idOf(
                team.agent
                        .request()
                        .multiPart("image", "a.png", PNG)
                        .post(thread + "/images")
                        .then(),
                "comment.images.0.id");
        team.agent.post(thread + "/resolve").statusCode(200);
        team.reviewer.post(thread + "/reopen", "reason", Samples.TEXT).statusCode(200);
        byte[] large = noise(700_000);
        long screenshot = Client.idOf(
                team.agent.upload(PNG, "title", "../" + Samples.TITLE, "page_name", Samples.PAGE), "screenshot_id");
        JsonNode version = read("/screenshots/" + screenshot).path("screenshot");
        String map = team.path + "/screenshot_images/" + version.at("/viewports/0/id") + "/elements";
        team.agent
                .json("elements", List.of(Map.of("selector", "#é", "tag", "p", "box", List.of(1, 2, 3, 4))))
                .put(map)
                .then()
                .statusCode(200);
        long snapshot = Client.idOf(
                team.agent
                        .request()
                        .contentType(ContentType.JSON)
                        .body(Json.write(Manifests.of(Manifests.entry("Later", "Later", "mobile", PNG))))
                        .post(team.path + "/snapshots")
                        .then(),
                "snapshot_id");
        team.agent
                .post(
                        team.path + "/markers/sync",
                        "source",
                        "shop@main",
                        "files",
                        List.of(Map.of("path", "é.js", "content", "// @anno: " + Samples.TEXT)))
                .statusCode(200);
        TestDecks.publish(team.agent, team.path, "First");
        byte[] html = TestDecks.html(Samples.TITLE + TestDecks.PLACEHOLDER).getBytes(UTF_8);
        long deck = TestDecks.publish(
                        team.agent,
                        TestDecks.draft(
                                team.agent,
                                team.path,
                                "pitch.zip",
                                Zips.of(Map.of("index.html", html, "写真/d’été.png", large, "aux.png", PNG))))
                .path("deck_id")
                .asLong();
        JsonNode request = read("/decks/" + deck).at("/image_requests/0/id");
        team.agent
                .put("/decks/" + deck + "/image_requests/" + request + "/image", PNG)
                .statusCode(200);
        JsonNode approval = Client.body(team.owner.post(
                        "/decks/" + deck + "/approvals",
                        "hash",
                        read("/decks/" + deck + "/readiness").path("hash").asText(),
                        "override_reason",
                        Samples.TEXT))
                .required("approval");
        String link = Guests.link(team.owner, team.path, "can", "comment");
        Guests.enter(link).post("/guest/address", "email", "guest-" + team.project + "@example.test");
        Guests.link(team.owner, team.path, "can", "view", "password", Samples.PASSWORD);
        team.owner
                .post(team.path + "/invitations", "email", "invited-" + team.project + "@example.test")
                .statusCode(201);
        team.owner
                .post(team.path + "/webhooks", "url", "https://nowhere.test/secret-path")
                .statusCode(201);

        Map<String, byte[]> zip = Zips.exportOf(team.owner, team.path);

        assertThat(zip.keySet()).map(name -> name.replaceAll("\\d+", "N")).containsAll(EXPORTED.values());
        assertThat(json(zip, "project.json")).isEqualTo(read(team.path).path("project"));
        assertThat(json(zip, "members.json")).isEqualTo(read(team.path + "/members"));
        assertThat(json(zip, "agent_keys.json"))
                .isEqualTo(read(team.path + "/agent_keys").path("agent_keys"));
        assertThat(json(zip, "share_links.json"))
                .isEqualTo(read(team.path + "/share_links").path("share_links"));
        assertThat(json(zip, "pages.json"))
                .containsExactlyInAnyOrderElementsOf(read(team.path + "/pages").path("pages"));
        assertThat(json(zip, "screenshots.json"))
                .containsExactlyInAnyOrderElementsOf(
                        read(team.path + "/screenshots").path("screenshots"));
        assertThat(json(zip, "snapshots.json")).containsExactly(read(team.path + "/snapshots/" + snapshot));
        assertThat(json(zip, "decks.json"))
                .containsExactlyInAnyOrderElementsOf(read(team.path + "/decks").path("decks"));
        assertThat(json(zip, "approvals.json")).containsExactly(approval);
        assertThat(json(zip, "screenshots/" + screenshot + "/desktop.elements.json"))
                .isEqualTo(read(map));
        assertThat(json(zip, "threads.json")).hasSize(3);
        assertThat(json(zip, "threads.json").at("/0/comments"))
                .hasSize(3)
                .isEqualTo(read(thread).path("comments"));
        assertThat(json(zip, "markers.json").at("/0/present"))
                .containsExactly(json(zip, "threads.json").at("/1/code"));
        assertThat(json(zip, "guests.json").findValuesAsText("name")).containsExactly(Samples.GUEST);
        assertThat(json(zip, "webhooks.json").findValuesAsText("host")).containsExactly("nowhere.test");
        assertThat(zip)
                .containsEntry("screenshots/" + screenshot + "/desktop.png", PNG)
                .containsEntry("threads/" + Team.idIn(thread) + "/" + replyImage + ".png", PNG)
                .containsEntry("decks/" + deck + "/image_requests/" + request + ".png", PNG);
        String folder = "decks/" + deck + "/versions/" + read("/decks/" + deck).path("version") + "/";
        assertThat(zip)
                .containsEntry(folder + "files/index.html", html)
                .containsEntry(folder + "files/写真/d’été.png", large)
                .containsEntry(folder + "renamed/1.png", PNG)
                .containsKey("decks/" + deck + "/versions/1/files/pitch.html");
        assertThat(zip)
                .containsKeys(json(zip, folder + "version.json")
                        .findValuesAsText("entry")
                        .toArray(String[]::new));
        List<String> secrets = Rows.select("""
                select unnest(array[token_hash, password_hash]) from share_link where project_id = ?
                union select token_hash from agent_key where project_id = ? union select token_hash from invitation where project_id = ?
                union select secret from webhook where project_id = ? union select thumbnail_token::text from annotation where project_id = ?
                except select null""", team.project, team.project, team.project, team.project, team.project);
        assertThat(zip.values())
                .allSatisfy(bytes -> assertThat(new String(bytes, UTF_8))
                        .doesNotContain(secrets)
                        .doesNotContain("secret-path", "guest-" + team.project + "@"));
    }

    @Test
    void listsThatAreLongerThanABatchAreWhole() throws IOException {
        Rows.change(
                "insert into page (project_id, name, name_key) select ?, n, n from generate_series(1, 201) n",
                team.project);
        for (int replies : List.of(1_200, 0, 900)) {
            LongThreads.addReplies(team.pin(team.reviewer, Samples.TEXT), team.owner, replies);
        }

        Map<String, byte[]> zip = Zips.exportOf(team.owner, team.path);

        assertThat(json(zip, "pages.json")).hasSize(202).doesNotHaveDuplicates();
        assertThat(json(zip, "threads.json"))
                .map(thread -> thread.path("comments").size())
                .containsExactly(1_200, 0, 900);
        assertThat(json(zip, "decks.json")).isEmpty();
    }

    @Test
    void aClientThatWaitsHoldsNoTransactionAndDoesNotGetAWholeZipOfADeletedProject() throws Exception {
        try (InputStream download = beginLargeExport()) {
            await().until(() -> Rows.select(
                            "select pid from pg_stat_activity where datname = current_database() and state = 'idle in transaction'")
                    .isEmpty());
            team.owner.delete(team.path).statusCode(204);

            assertThatThrownBy(() -> download.transferTo(OutputStream.nullOutputStream()))
                    .isInstanceOf(IOException.class);
        }
    }

    @Test
    void anExportThatIsGivenUpOrOnlyAskedAboutLeavesNoFile() throws Exception {
        List<Path> before = spooled();
        team.owner.request().head(team.path + "/export").then().statusCode(200);

        InputStream download = beginLargeExport();
        assertThat(spooled()).isNotEqualTo(before);
        download.close();

        await().until(() -> before.containsAll(spooled()));
    }

    /** Its first image is more than the connection's buffers hold. */
    private InputStream beginLargeExport() throws IOException, InterruptedException {
        Rows.change("""
                update image_content set original = convert_to(repeat('x', 40000000), 'UTF8')
                where image_id in (select id from image where screenshot_id = ?)""", team.screenshot);
        HttpResponse<InputStream> answer = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .build()
                .send(
                        HttpRequest.newBuilder(URI.create(
                                        "http://localhost:" + RestAssured.port + "/api/v1" + team.path + "/export"))
                                .header("Authorization", "Bearer " + team.owner.token())
                                .build(),
                        HttpResponse.BodyHandlers.ofInputStream());
        assertThat(answer.body().readNBytes(500_000)).hasSize(500_000);
        return answer.body();
    }

    private List<Path> spooled() throws IOException {
        try (Stream<Path> files = Files.list(spool.directory())) {
            return files.toList();
        }
    }

    private JsonNode read(String path) {
        return Client.body(team.owner.get(path).statusCode(200));
    }

    private static JsonNode json(Map<String, byte[]> zip, String name) throws IOException {
        return Json.MAPPER.readTree(zip.get(name));
    }

    private static byte[] noise(int size) {
        byte[] bytes = new byte[size];
        new Random(24).nextBytes(bytes);
        return bytes;
    }

    private static Map<String, String> pairs(String lines) {
        return lines.lines()
                .map(line -> line.split(" +", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    }
}
