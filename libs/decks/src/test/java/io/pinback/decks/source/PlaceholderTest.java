package io.pinback.decks.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class PlaceholderTest {
    private static final String IMAGE =
            "<img src=\"assets/a.png\" alt=\"Q3 &amp; Q4\" class=\"hero\" style=\"display: block; object-fit: cover; width: 960px; height: 100%; border-radius: 8px\">";

    @Property(seed = "17", tries = 200)
    void anImageTakesItsPlaceholdersBytesAndNoOthers(
            @ForAll("surroundings") String before,
            @ForAll("surroundings") String after,
            @ForAll("encodings") String encoding) {
        Charset charset = Charset.forName(encoding);
        String start = (encoding.startsWith("UTF") ? "\uFEFF" : "<meta charset=" + encoding + ">")
                + "<p>é</p><div data-image-placeholder></div>" + before;
        String placeholder =
                "<DIV class=hero data-image-placeholder='Q3 &amp; Q4'\r\n data-width=960 style='border-radius: 8px'><div>Soon</div></DIV >";

        byte[] changed =
                Placeholder.replace("a.html", (start + placeholder + after).getBytes(charset), 1, "assets/a.png");

        assertThat(changed).isEqualTo((start + IMAGE + after).getBytes(charset));
    }

    @Example
    void bytesThatAreNotValidTextStay() {
        byte[] file = "<p>Café</p><div data-image-placeholder=x></div>été".getBytes(ISO_8859_1);

        assertThat(new String(Placeholder.replace("a.html", file, 0, "a.png"), ISO_8859_1))
                .startsWith("<p>Café</p><img")
                .endsWith("\">été");
    }

    @Example
    void aPlaceholderThatClosesItselfTakesNothingAfterIt() {
        byte[] changed = Placeholder.replace(
                "a.html", "<div><div data-image-placeholder=x /><p>Caption</p></div>".getBytes(UTF_8), 0, "a.png");

        assertThat(new String(changed, UTF_8)).startsWith("<div><img").endsWith("\"><p>Caption</p></div>");
    }

    @Provide
    Arbitrary<String> surroundings() {
        return Arbitraries.of(
                        "\r\n",
                        "\n",
                        "\r",
                        "\t",
                        "é",
                        "😀",
                        "&nbsp;",
                        "<br>",
                        "<!-- <div data-image-placeholder> -->",
                        "<b >x</B>")
                .list()
                .ofMaxSize(12)
                .map(parts -> String.join("", parts));
    }

    @Provide
    Arbitrary<String> encodings() {
        return Arbitraries.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252");
    }
}
