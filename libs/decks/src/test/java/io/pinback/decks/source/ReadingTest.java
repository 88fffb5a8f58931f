package io.pinback.decks.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pinback.decks.files.BadDeck;
import io.pinback.decks.files.Bundle;
import io.pinback.decks.files.DeckFile;
import io.pinback.decks.files.DeckFiles;
import io.pinback.decks.files.FileType;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReadingTest {
    private static final String SLIDE = "<!doctype html>\n<title>%s</title>\n<h1>Hello</h1>\n";

    @TempDir
    private Path folder;

    @Test
    void withoutAListTheHtmlFilesAreTheSlidesInOrderAndTheFolderGivesTheSlug() throws IOException {
        write("Q3 Review/10.HTML", SLIDE.formatted("Ten"));
        write("Q3 Review/02 b.htm", SLIDE.formatted("Two"));
        write("Q3 Review/.env", "SECRET=1");
        write("Q3 Review/assets/not-a-slide.html", SLIDE.formatted("No"));

        Deck deck = read("Q3 Review");

        assertThat(deck.slug()).isEqualTo("q3-review");
        assertThat(deck.slides()).extracting(Slide::title).containsExactly("Two", "Ten");
        assertThat(deck.files().find(".env")).isEmpty();
        assertThat(deck.findings()).isEmpty();
    }

    @Test
    void metaGivesTheOrderTheTitlesAndTheCover() throws IOException {
        write("d/a.html", SLIDE.formatted("A"));
        write("d/b.html", SLIDE.formatted("B"));
        write("d/Meta.json", """
                {"slug": "pitch", "date": "2026-03", "visibility": "Private", "cover": "a.html", "tags": ["x"],
                 "slides": [{"file": "./B.html", "title": "First"}, {"file": "a.html"}]}""");

        Deck deck = read("d");

        assertThat(deck.slides()).extracting(Slide::title).containsExactly("First", "A");
        assertThat(List.of(
                        deck.slug(),
                        deck.coverSlide(),
                        deck.meta().isPrivate(),
                        deck.meta().date()))
                .containsExactly("pitch", 2, true, LocalDate.of(2026, 3, 1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"title": }                              | meta.json is not valid JSON: see line 1
            []                                       | meta.json must be a JSON object
            {"slides": [{"file": "../x.html"}]}      | ../x.html, a path that leaves the deck
            {"slides": [{"file": "/etc/a.html"}]}    | /etc/a.html, a path that leaves the deck
            {"slides": [{"file": "gone.html"}]}      | gone.html, which is no HTML file
            {"slides": [{"title": "No file"}]}       | slides[0] must have a file
            {"slides": "a.html"}                     | slides must be a list
            {"cover": "../c.png"}                    | ../c.png, a path that leaves the deck
            {"date": "2026-02-30"}                   | date must be like
            {"visibility": "secret"}                 | visibility must be public or private
            {"title": 7}                             | title must be text
            """)
    void aBadMetaIsNamed(String meta, String message) throws IOException {
        write("d/a.html", SLIDE.formatted("A"));
        write("d/meta.json", meta);

        assertThatThrownBy(() -> read("d")).isInstanceOf(BadDeck.class).hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-8,false", "UTF-16LE,true", "UTF-16BE,true", "UTF-32LE,true"})
    void anotherEncodingAndLineEndGiveTheSameText(String charset, boolean hasMark) {
        String clean = "<meta charset=utf-8>\n<title>Café “déjà”</title>\n";
        DeckFile saved = DeckFile.of(
                "a.html", ((hasMark ? "\uFEFF" : "") + clean.replace("\n", "\r\n")).getBytes(Charset.forName(charset)));

        assertThat(saved.text()).isEqualTo(clean);
        assertThat(saved.sha256())
                .isEqualTo(DeckFile.of("a.html", clean.getBytes(UTF_8)).sha256());
    }

    @Test
    void aDeclaredEncodingIsUsed() {
        String html = "<meta charset='Shift_JIS'><title>売上</title>";

        assertThat(DeckFile.of("a.html", html.getBytes(Charset.forName("Shift_JIS")))
                        .text())
                .isEqualTo(html);
    }

    @Test
    void htmlThatDeclaresLatin1KeepsItsCurlyQuotesAsInABrowser() {
        String html = "<meta charset=iso-8859-1><p>It’s “5 €”, café";

        assertThat(DeckFile.of("a.html", html.getBytes(Charset.forName("windows-1252")))
                        .text())
                .isEqualTo(html);
    }

    @Test
    void textThatIsNotValidInItsEncodingIsAWarningAndInMetaARefusal() throws IOException {
        Charset western = Charset.forName("windows-1252");
        write("d/ok.js", "const replacement = '\uFFFD';");
        Files.writeString(folder.resolve("d/1.html"), SLIDE.formatted("Café"), western);
        Files.writeString(folder.resolve("d/a.css"), "li::before { content: '–' }", western);

        assertThat(read("d").findings())
                .allMatch(found -> found.message().contains("encoding UTF-8"))
                .extracting(found -> found.severity() + " " + found.source())
                .containsExactly("WARNING 1.html", "WARNING a.css");

        Files.writeString(folder.resolve("d/meta.json"), "{\"title\": \"Café\"}", western);
        assertThatThrownBy(() -> read("d")).hasMessageContainingAll("meta.json", "encoding");
    }

    @Test
    void aZipLosesItsTopFolderAndItsClutterAndKeepsItsAccents() throws IOException {
        zip(
                UTF_8,
                "Pitch/1.html",
                SLIDE.formatted("A") + "<img src='assets/Caf%C3%A9%201.PNG'>",
                "Pitch/assets/café 1.png",
                "",
                "__MACOSX/Pitch/._1.html",
                "x");
        try (OpenDeck open = OpenDeck.at(folder.resolve("d.zip"))) {
            assertThat(open.files().all()).extracting(DeckFile::path).containsExactly("1.html", "assets/café 1.png");
            assertThat(open.read().slug()).isEqualTo("pitch");
            assertThat(open.read().findings()).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"windows-31j, 売上表.png", "IBM850, café.png"})
    void aZipWithANameInACodePageIsRefusedWithThatCause(Charset names, String image) throws IOException {
        zip(names, "1.html", SLIDE.formatted("A") + "<img src='" + image + "'>", image, "");

        assertThatThrownBy(() -> read("d.zip"))
                .isInstanceOf(BadDeck.class)
                .hasMessageContainingAll(".png in d.zip", "encoding");
    }

    @ParameterizedTest
    @ValueSource(strings = {"../up.html", "a/../../up.html", "/etc/up.html", "C:/up.html"})
    void aZipWithAPathThatLeavesItIsRefused(String path) throws IOException {
        zip(UTF_8, "1.html", SLIDE, path, SLIDE);

        assertThatThrownBy(() -> read("d.zip")).hasMessageContaining(path + ", a path that leaves the deck");
    }

    @Test
    void aSymbolicLinkOutOfTheDeckIsRefusedOnDiskAndInAZip() throws IOException {
        write("secret.png", "x");
        write("d/1.html", SLIDE);
        Files.createSymbolicLink(folder.resolve("d/logo.png"), Path.of("../secret.png"));
        try (var zip = new ZipArchiveOutputStream(folder.resolve("d.zip"))) {
            var link = new ZipArchiveEntry("logo.png");
            link.setUnixMode(UnixStat.LINK_FLAG);
            zip.putArchiveEntry(link);
            zip.write("../secret.png".getBytes(UTF_8));
            zip.closeArchiveEntry();
        }

        assertThatThrownBy(() -> read("d")).hasMessageStartingWith("logo.png is a link");
        assertThatThrownBy(() -> read("d.zip")).hasMessageStartingWith("logo.png is a link");
    }

    @Test
    void aZipThatIsCutShortIsNamed() throws IOException {
        zip(UTF_8, "1.html", SLIDE);
        Files.write(folder.resolve("d.zip"), Arrays.copyOf(Files.readAllBytes(folder.resolve("d.zip")), 60));

        assertThatThrownBy(() -> read("d.zip")).hasMessageStartingWith("d.zip is a damaged zip");
    }

    @Test
    void theLimitsHoldExactly() throws IOException {
        write("most.html", "<section class=slide><h1>A</h1></section>".repeat(300));
        write("more.html", "<section class=slide><h1>A</h1></section>".repeat(301));
        DeckFiles full =
                DeckFiles.of(List.of(new DeckFile("a.mp4", DeckFiles.MAX_BYTES, InputStream::nullInputStream)));

        assertThat(read("most.html").slides()).hasSize(300);
        assertThatThrownBy(() -> read("more.html")).hasMessageContaining("300 slides");
        assertThatThrownBy(() -> full.add(DeckFile.of("b", new byte[1]))).hasMessageContaining("100 MB");
    }

    @Test
    void aSlidesFolderInAZipDoesNotNameTheDeck() throws IOException {
        zip(UTF_8, "pitch/slides/1.html", SLIDE);

        assertThat(read("d.zip").slug()).isEqualTo("pitch");
    }

    @Test
    void tooManyLinksOrPlaceholdersOrTooLargeAMetaAreNamed() throws IOException {
        write("links.html", "<img srcset='" + "a, ".repeat(20_001) + "'>");
        write("boxes.html", "<i data-image-placeholder></i>".repeat(301));
        write("d/meta.json", " ".repeat(1024 * 1024) + "{}");

        assertThatThrownBy(() -> read("links.html")).hasMessageContaining("20,000 links");
        assertThatThrownBy(() -> read("boxes.html")).hasMessageContaining("300 images");
        assertThatThrownBy(() -> read("d")).hasMessageContaining("1 MB");
    }

    @Test
    void oneFileTakesOnlyWhatItLinksToAndReportsTheRestOnItsSlide() throws IOException {
        write("d/style.css", "/* url(not.png) */ h1 { background: url( 'img/back.png' ) }");
        write("d/img/back.png", "");
        write("d/data.json", "{}");
        write("d/other.html", SLIDE);
        write("outside.png", "");
        write("d/deck.html", """
                <title>Deck</title><link rel=stylesheet href="style.css?v=2"><script>fetch('data.json'); open('other.html')</script>
                <section class="slide" data-slide-index="2"><h2>One</h2><img src="https://cdn.test/a.png"></section>
                <section class="slide" data-slide-index="1"><h2>Two</h2>
                  <img src="gone.png"><img src="../outside.png"><img src="file:///outside.png"></section>""");

        Deck deck = read("d/deck.html");

        assertThat(deck.files().all())
                .extracting(DeckFile::path)
                .containsExactly("data.json", "deck.html", "img/back.png", "style.css");
        assertThat(deck.findings())
                .extracting(found -> found.severity() + " " + found.kind() + " " + found.slide() + " " + found.source())
                .containsExactly(
                        "WARNING STRUCTURE 1 deck.html:2:1",
                        "WARNING EXTERNAL_RESOURCE 1 deck.html:2:57",
                        "BLOCKER STRUCTURE 2 deck.html:3:1",
                        "BLOCKER MISSING_ASSET 2 deck.html:4:3",
                        "BLOCKER MISSING_ASSET 2 deck.html:4:23",
                        "BLOCKER MISSING_ASSET 2 deck.html:4:49");
    }

    @Test
    void aBundledSheetWhoseFontsAreMissingGivesOneWarningAtItsLink() throws IOException {
        write("d/a.html", "<title>A</title>\n<link rel=stylesheet href='https://fonts.test/css'>");
        write(
                "d/" + Bundle.pathOf("https://fonts.test/css", FileType.CSS),
                "a { src: url(https://fonts.test/0.eot), url(https://fonts.test/1.woff2), url(https://fonts.test/2.woff2) }");

        assertThat(read("d").findings()).singleElement().satisfies(found -> {
            assertThat(found.kind() + " " + found.source()).isEqualTo("EXTERNAL_RESOURCE a.html:2:1");
            assertThat(found.message()).contains("1.woff2");
        });
    }

    private Deck read(String path) throws IOException {
        try (OpenDeck open = OpenDeck.at(folder.resolve(path))) {
            return open.read();
        }
    }

    private void write(String path, String content) throws IOException {
        Files.createDirectories(folder.resolve(path).getParent());
        Files.writeString(folder.resolve(path), content);
    }

    private void zip(Charset names, String... pathsAndContents) throws IOException {
        try (var zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("d.zip")), names)) {
            for (int i = 0; i < pathsAndContents.length; i += 2) {
                zip.putNextEntry(new ZipEntry(pathsAndContents[i]));
                zip.write(pathsAndContents[i + 1].getBytes(UTF_8));
            }
        }
    }
}
