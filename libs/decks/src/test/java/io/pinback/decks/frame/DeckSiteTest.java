package io.pinback.decks.frame;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.decks.files.DeckFile;
import io.pinback.decks.files.DeckFiles;
import io.pinback.decks.source.Deck;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class DeckSiteTest {
    @Test
    void aLinkToAnotherSlidesFileOrElementGetsThatSlidesIndex() {
        DeckFiles files = DeckFiles.of(List.of(
                DeckFile.of(
                        "a.html",
                        "<section class=slide><a href='#price'></a><a href='B.html'></a><a href='#'></a></section><section class=slide><p id=price></section>"
                                .getBytes(UTF_8)),
                DeckFile.of("b.html", "<title>B</title>".getBytes(UTF_8))));
        var site = new DeckSite(files, Deck.read("d", files).slides(), "/", SlideFrame.Purpose.SHOW, slide -> Map.of());

        Document shown =
                Jsoup.parse(site.at("a.html", "pinback-slide=1").orElseThrow().text());

        assertThat(shown.select("a").eachAttr("data-pinback-href")).containsExactly("#2", "#3");
    }

    @Test
    void aViewerGetsNoCommentThatAPersonWrote() {
        DeckFiles files = DeckFiles.of(List.of(DeckFile.of(
                "a.html",
                "<title>A</title><!--$--><p>Price<!-- @feedback: too dear? --><!--ann@corp.test-->".getBytes(UTF_8))));
        var site = new DeckSite(files, Deck.read("d", files).slides(), "/", SlideFrame.Purpose.SHOW, slide -> Map.of());

        for (String query : List.of("pinback-slide=1", "")) {
            assertThat(site.at("a.html", query).orElseThrow().text())
                    .contains("<!--$-->", "<p>Price")
                    .doesNotContain("too dear", "ann@corp.test");
        }
    }
}
