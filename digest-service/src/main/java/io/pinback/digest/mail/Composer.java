package io.pinback.digest.mail;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.pinback.digest.settings.DigestSettings;
import io.pinback.smtp.Message;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Singleton;

/** Renders a digest. The same digest gives the same message. */
@Singleton
public class Composer {

    /** Gmail clips a mail near 100 KB, and hides the rest with the unsubscribe link. */
    private static final int HTML_BUDGET = 80_000;

    @CheckedTemplate(basePath = "mail")
    static class Templates {
        static native TemplateInstance html(MailView view);

        static native TemplateInstance plain(MailView view);
    }

    private final String brand;
    private final Headers headers;

    Composer(DigestSettings settings) {
        this.brand = Text.oneLine(settings.brand());
        this.headers = new Headers(settings.idempotencyHeader().orElse(null));
    }

    public Message compose(Digest digest) {
        int shown = digest.entries().size();
        while (true) {
            MailView view = Layout.view(brand, digest, shown);
            String html = html(view);
            int size = sizeAsSent(html);
            if (size < HTML_BUDGET || shown == 0) {
                String subject = "[" + brand + "] " + view.headline();
                return new Message(
                        digest.key(),
                        digest.sealedAt(),
                        subject,
                        html,
                        Templates.plain(view).render(),
                        headers.of(digest));
            }
            // Halving at most, since the first entries may be much smaller than the last.
            int inProportion = (int) ((long) shown * HTML_BUDGET / size);
            shown = Math.min(shown - 1, Math.max(shown / 2, inProportion));
        }
    }

    private static String html(MailView view) {
        var html = new CompactHtml();
        Templates.html(view).consume(html::append).toCompletableFuture().join();
        return html.inFewLines();
    }

    /** An upper bound for quoted-printable, which spends three bytes on many characters and on each soft break. */
    private static int sizeAsSent(String html) {
        int size = 0;
        byte previous = 0;
        for (byte b : html.getBytes(UTF_8)) {
            if (b == '\n') {
                size += previous == ' ' ? 4 : 2;
            } else {
                size += b < ' ' || b == '=' ? 3 : 1;
            }
            previous = b;
        }
        return size + 3 * (size / 73);
    }
}
