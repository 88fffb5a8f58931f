package io.pinback.digest.mail;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class CompactHtmlTest {
    private static final Pattern REFERENCE = Pattern.compile("&#(\\d+);");

    @Example
    void punctuationBecomesReferences() {
        assertThat(compact("<b>It’s faint ", "– very…</b>")).isEqualTo("<b>It&#8217;s faint &#8211; very&#8230;</b>");
    }

    @Example
    void lettersOfOtherScriptsStay() {
        assertThat(compact("– Größe 大")).isEqualTo("&#8211; Größe 大");
    }

    @Example
    void linesOfTagsAreJoinedAndThoseOfCodeAreNot() {
        assertThat(compact("<td>\n<pre>a &gt;\n&lt; b\n\nc</pre>\n</td>\n"))
                .isEqualTo("<td> <pre>a &gt;\n&lt; b\n\nc</pre> </td>\n");
    }

    @Example
    void aLineIsFilledToItsLimitAndNoFurther() {
        String fits = "<" + "a".repeat(CompactHtml.LONGEST_JOINED_LINE - 6) + ">";

        assertThat(compact(fits + "\n<b>\n")).isEqualTo(fits + " <b>\n");
        assertThat(compact(fits + "\n<br>\n")).isEqualTo(fits + "\n<br>\n");
    }

    @Property(seed = "7")
    void itReadsTheSameAndNoLineIsJoinedPastTheLimit(@ForAll("pieces") List<String> pieces) {
        String sent = compact(pieces.toArray(String[]::new));

        String read = REFERENCE.matcher(sent).replaceAll(found -> Character.toString(Integer.parseInt(found.group(1))));
        assertThat(read.replace("> <", ">\n<")).isEqualTo(String.join("", pieces));
        assertThat(sent.lines().filter(line -> line.contains("> <")))
                .allMatch(line -> line.length() <= CompactHtml.LONGEST_JOINED_LINE);
        assertThat(sent.replace("é", "").replace("🎉", "").chars()).allMatch(c -> c < 0x80);
    }

    @Provide
    Arbitrary<List<String>> pieces() {
        String longTag = "<" + "a".repeat(320) + ">\n";
        return Arbitraries.of("a", "<br>", "<p>\n", longTag, "&amp;", "\n", "–", "“", "\u00a0", "…", "é", "🎉")
                .list()
                .ofMaxSize(40);
    }

    private static String compact(String... pieces) {
        var html = new CompactHtml();
        List.of(pieces).forEach(html::append);
        return html.inFewLines();
    }
}
