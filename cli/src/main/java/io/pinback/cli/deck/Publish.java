package io.pinback.cli.deck;

import com.fasterxml.jackson.databind.JsonNode;
import io.pinback.cli.browser.Browsers;
import io.pinback.cli.common.Json;
import io.pinback.cli.server.Api;
import io.pinback.cli.server.ProjectOption;
import io.pinback.decks.files.DeckFiles;
import io.pinback.decks.files.DeckZip;
import io.pinback.decks.source.Deck;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "publish",
        description = "Render a deck, and publish it as its next version. Findings do not stop it.",
        footer = "%nIt drives the installed Chrome, Chromium or Edge. PINBACK_BROWSER names another.")
final class Publish extends DeckTask {
    private static final int PART_BYTES = 8 * 1024 * 1024;

    @Mixin
    private final ProjectOption project = new ProjectOption();

    @Override
    JsonNode run(String name, Deck deck) throws IOException, InterruptedException {
        Browsers.find();
        Api api = Api.connect();
        String draft = "/deck_drafts/"
                + api.post(project.path(api) + "/deck_drafts", Json.object().put("name", name + ".zip"))
                        .path("draft_id");
        // A top folder whose name starts with a dot would count as hidden, with all that is in it.
        upload(api, draft, name.replaceFirst("^\\.+", "_"), deck.files());
        if (!api.post(draft + "/read", Json.object()).path("unchanged").asBoolean()) {
            new Renderer(deck, terminal, true)
                    .render((slide, rendering) -> api.send(
                            "PUT",
                            draft + "/slides/" + slide.index(),
                            "application/json",
                            Json.MAPPER.writeValueAsBytes(rendering)));
        }
        terminal.progress("Publishing…");
        return api.post(draft + "/publish", Json.object());
    }

    @Override
    protected Stream<String> inWords(JsonNode result) {
        return Stream.concat(
                Decks.describe(result.path("findings")),
                Stream.of((result.path("changed").asBoolean()
                                ? "Published version %s  %s"
                                : "Nothing has changed since version %s  %s")
                        .formatted(
                                result.path("version"),
                                result.path("review_url").asText())));
    }

    private void upload(Api api, String draft, String name, DeckFiles files) throws IOException, InterruptedException {
        terminal.progress("Uploading…");
        Path zip = Files.createTempFile("pinback-deck-", ".zip");
        try {
            DeckZip.write(name, files, new BufferedOutputStream(Files.newOutputStream(zip)));
            try (InputStream bytes = Files.newInputStream(zip)) {
                int number = 1;
                for (byte[] part = bytes.readNBytes(PART_BYTES); part.length > 0; part = bytes.readNBytes(PART_BYTES)) {
                    api.send("PUT", draft + "/parts/" + number++, "application/octet-stream", part);
                }
            }
        } finally {
            Files.delete(zip);
        }
    }
}
