package io.pinback.cli.deck;

import com.fasterxml.jackson.databind.JsonNode;
import io.pinback.cli.common.Failure;
import io.pinback.cli.common.Task;
import io.pinback.cli.server.Api;
import io.pinback.cli.server.ProjectOption;
import io.pinback.decks.source.OpenDeck;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "status",
        description =
                "Show what stands between a deck and its approval. Exits with 0 only if it is approved or overridden.")
final class Status extends Task {
    @Parameters(
            paramLabel = "DECK",
            arity = "0..1",
            description = "Its path, slug or id. By default the current folder.")
    private String deck = ".";

    @Mixin
    private final ProjectOption project = new ProjectOption();

    @Override
    protected JsonNode run() throws IOException, InterruptedException {
        Api api = Api.connect();
        String published = Decks.find(api, project, deck);
        if (new File(deck).exists()) {
            requireSameFiles(api.get(published));
        }
        return api.get(published + "/readiness");
    }

    @Override
    protected Stream<String> inWords(JsonNode result) {
        return Stream.of(
                        Decks.describe(result.path("blockers")),
                        Decks.describe(result.path("warnings")),
                        Stream.of(result.path("status").asText()))
                .flatMap(lines -> lines);
    }

    @Override
    protected int statusOf(JsonNode result) {
        return Set.of("approved", "overridden").contains(result.path("status").asText()) ? 0 : 1;
    }

    /** Refuses if the local files differ from the published ones, or a gate in CI would pass unreviewed changes. */
    private void requireSameFiles(JsonNode published) throws IOException {
        try (OpenDeck open = OpenDeck.at(Path.of(deck))) {
            if (!open.files()
                    .hashAsWritten()
                    .equals(published.path("files_hash").asText())) {
                throw new Failure(
                        "unpublished",
                        "The files of %s are not those of version %s. Publish them, or give the deck's id to ask about that version."
                                .formatted(deck, published.path("version")));
            }
        }
    }
}
