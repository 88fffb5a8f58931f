package io.pinback.annotation.notify.channel.webhook.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class SlackMessageTest {
    private static final String URL = "https://pinback.test/annotations/7";

    @Example
    void anEventIsAHeadlineWithALinkAndAQuote() {
        var item = new SlackItem("Ana", "replied to", "Too\nfaint", URL, "/checkout", "a < b & c\r\n<@U1>");

        assertThat(SlackMessage.of("Shop", List.of(item)).blocks())
                .extracting(block -> block.text().text())
                .containsExactly(
                        "*Shop*",
                        "Ana replied to <" + URL + "|Too faint> on /checkout\n>a &lt; b &amp; c\n>&lt;@U1&gt;");
    }

    @Property(tries = 60, seed = "13")
    void noTextPingsOrLinksOrPassesSlacksLimits(
            @ForAll("awkwardText") String text, @ForAll @IntRange(min = 1, max = SlackMessage.MAX_ITEMS) int count) {
        var item = new SlackItem(text, "edited a reply to", text, URL, text, text);

        SlackMessage message = SlackMessage.of(text, Collections.nCopies(count, item));

        List<String> sections =
                message.blocks().stream().map(block -> block.text().text()).toList();
        assertThat(sections).hasSize(count + 1).hasSizeLessThanOrEqualTo(50).allMatch(one -> one.length() <= 3_000);
        assertThat(String.join("", sections)).hasSizeLessThan(12_100);
        assertThat(message.blocks()).allMatch(block -> block.text().verbatim());
        assertThat((message.text() + String.join(" ", sections)).replace("<" + URL + "|", ""))
                .doesNotContain("<", "@channel", "@HERE")
                .doesNotContainPattern("&(?!amp;|lt;|gt;)")
                .doesNotContainPattern("\\p{Cs}");
    }

    @Provide
    Arbitrary<String> awkwardText() {
        return Arbitraries.of(
                        "<!channel>", "@channel ", "@HERE ", "<https://a.test|b>", "&", "&amp;", "\n", "👩‍💻", "word ")
                .list()
                .ofMinSize(1)
                .ofMaxSize(600)
                .map(parts -> String.join("", parts));
    }
}
