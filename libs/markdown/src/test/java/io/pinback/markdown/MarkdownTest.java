package io.pinback.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.InputSource;

class MarkdownTest {
    private static final Markdown.Output PLAIN = new Markdown.Output() {};

    @ParameterizedTest
    @ValueSource(
            strings = {
                "__init__.py",
                "call __init__ first",
                "a_b_c and _private_/x",
                "src/**/*.js and lib/**/*.ts",
                "2*3*4",
                "<div class=\"a\">_",
                "# 1 issue_",
                "C:\\_build\\out_",
                "&amp; &lt; _",
                "[a](javascript:alert(1))",
                "[a](/settings)",
                "[a]: b",
                "![a](data:image/png;base64,AA)",
                "items[0](x)",
                "app\\[id]\\page.tsx",
                "C:\\src\\*.js",
                "--- _"
            })
    void pathsTagsAndUnsafeLinksReadAsTyped(String text) {
        assertThat(Markdown.toHtml(text, PLAIN)).isEqualTo(Markdown.escape(text));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            **a** and _b_, ***c***       | <strong>a</strong> and <em>b</em>, <em><strong>c</strong></em>
            `<a>` \\*b\\*                | <code>&lt;a&gt;</code> *b*
            [a](https://a.test/?b="c")   | <a href="https://a.test/?b=&quot;c&quot;">a</a>
            (see https://a.test/b_c_d).  | (see <a href="https://a.test/b_c_d">https://a.test/b_c_d</a>).
            ![a](https://a.test/b.png)   | ![a](<a href="https://a.test/b.png">https://a.test/b.png</a>)
            - a⏎- b                      | <ul dir="auto"><li>a</li><li>b</li></ul>
            ```js⏎<a>⏎  b⏎```            | <pre>&lt;a&gt;⏎  b</pre>
            مرحبا⏎Hello!                 | <div dir="auto">مرحبا<br></div><div dir="auto">Hello!</div>
            """)
    void markupBecomesTags(String text, String html) {
        assertThat(Markdown.toHtml(text.replace('⏎', '\n'), PLAIN).replaceAll(" rel=\"[^\"]*\"", ""))
                .isEqualTo(html.replace('⏎', '\n'));
    }

    @ParameterizedTest
    @ValueSource(strings = {"https://a.test/pkg/__init__.py", "https://a.test/Foo_(bar)", "https://a.test/_a_/b"})
    void anAddressIsLinkedWhole(String address) {
        assertThat(Markdown.toHtml("(See " + address + ").", PLAIN))
                .startsWith("(See <a href=\"" + address + "\"")
                .endsWith(">" + address + "</a>).");
    }

    @Test
    void whereverAnyTextIsCutItsTagsAreOursAndBalanced() throws Exception {
        var random = new Random(16);
        List<String> pieces = List.of(
                "*",
                "**",
                "_",
                "`",
                "```\n",
                "\n",
                "\n\n",
                "- ",
                "1. ",
                "> ",
                "[",
                "](https://a.test)",
                "](x)",
                "![",
                "<b>",
                "\"",
                "a",
                " ",
                "ש",
                "&",
                "\\");
        var xml = DocumentBuilderFactory.newInstance().newDocumentBuilder();
        for (int round = 0; round < 3_000; round++) {
            String text =
                    random.ints(14, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining());
            var room = new AtomicInteger(random.nextInt(30));
            String html = Markdown.toHtml(text, new Markdown.Output() {
                @Override
                public boolean isFull() {
                    return room.decrementAndGet() < 0;
                }
            });

            xml.parse(new InputSource(new StringReader("<all>" + html.replace("<br>", "") + "</all>")));
            assertThat(html.replaceAll("</?(a|br|div|em|strong|code|pre|ul|ol|li|blockquote)\\b", ""))
                    .as(text)
                    .doesNotContain("<");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {">", "*", "- ", "[", "*a ", "![["})
    void deepNestingStillRenders(String piece) {
        assertThat(Markdown.toHtml(
                        piece.repeat(2_400 / piece.length()) + "deep" + piece.repeat(2_400 / piece.length()), PLAIN))
                .contains("deep");
    }
}
