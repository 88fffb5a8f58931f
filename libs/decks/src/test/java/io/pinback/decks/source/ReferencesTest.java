package io.pinback.decks.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.decks.files.DeckFile;
import java.nio.file.Path;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class ReferencesTest {
    @Test
    void everyKindOfLinkIsFoundAndNothingElse() {
        DeckFile html = DeckFile.of("s/a.html", """
                <link rel=icon href=no.ico><link rel="Stylesheet" href=1.css><style>@import "2.css"; a { fill: url(#no); mask: url("data:x,url(no)") }</style>
                <script type=importmap>{"imports": {"lib": "https://cdn.test/3.js", "no/": "https://cdn.test/"}}</script>
                <script type=module>import x from './4.js'; import 'lib'</script>
                <a href=no.html></a><img srcset="5.png 1x,6.png 2x"><video poster=" 7.png "></video><p style="background: URL(8.png)"><svg><image href="9.png"/></svg>""".getBytes(UTF_8));

        assertThat(References.in(html))
                .extracting(Reference::written)
                .containsExactly(
                        "1.css",
                        "2.css",
                        "https://cdn.test/3.js",
                        "./4.js",
                        "5.png",
                        "6.png",
                        "7.png",
                        "8.png",
                        "9.png");
    }

    @Test
    void aScriptsStringIsReadFromThePageAndItsImportFromItself() {
        DeckFile script = DeckFile.of("assets/app.js", "import './word.js'; fetch('assets/data.json')".getBytes(UTF_8));

        assertThat(References.in(script))
                .extracting(link -> link.path().orElseThrow())
                .containsExactly("assets/word.js", "assets/data.json");
    }

    @Test
    void whatAScriptMayLoadLaterIsGuessed() {
        DeckFile html = DeckFile.of("a.html", """
                <img data-src="1.png" data-title="no.png"><script>el.style.backgroundImage = 'url(2.png)'</script>""".getBytes(UTF_8));

        assertThat(References.in(html))
                .extracting(link -> link.use() + " " + link.written())
                .containsExactly("GUESSED 1.png", "GUESSED 2.png");
    }

    @Test
    void aStyleSheetInAScriptsStringIsNoImportOfTheScripts() {
        assertThat(References.in(DeckFile.of("a.js", "css = `@import './theme.css'`".getBytes(UTF_8))))
                .noneMatch(link -> link.use() == Reference.Use.IMPORTED);
    }

    @Property(seed = "17", tries = 500)
    void noLinkLeadsToAPathOutsideTheDeck(@ForAll("links") String written) {
        Optional<String> path = new Reference("slides/a.html", written, Reference.Use.NEEDED, "").path();

        path.ifPresent(inside ->
                assertThat(Path.of("/deck").resolve(inside).normalize()).startsWithRaw(Path.of("/deck")));
        assertThat(path.orElse("")).doesNotContain("\\");
    }

    @Property(seed = "17", tries = 200)
    void aLinkThatStaysInsideTheDeckLeadsWhereTheFileSystemWould(@ForAll("relativePaths") String written) {
        Path target = Path.of("slides").resolve(written).normalize();

        assertThat(new Reference("slides/a.html", written + "?v=2#top", Reference.Use.NEEDED, "").path())
                .isEqualTo(target.startsWith("..") ? Optional.empty() : Optional.of(target.toString()));
    }

    @Provide
    Arbitrary<String> relativePaths() {
        return Arbitraries.of("../", "./", "img/", "a b/")
                .list()
                .ofMaxSize(5)
                .map(folders -> String.join("", folders) + "logo.png");
    }

    @Provide
    Arbitrary<String> links() {
        return Arbitraries.of("..", ".", "/", "\\", "%2e", "%2F", "%5c", "%", "a", "?", "#", "file:")
                .list()
                .ofMaxSize(10)
                .map(parts -> String.join("", parts));
    }
}
