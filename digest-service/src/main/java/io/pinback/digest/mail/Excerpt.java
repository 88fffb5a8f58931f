package io.pinback.digest.mail;

import io.pinback.markdown.Markdown;
import io.quarkus.qute.RawString;
import java.util.Map;

/** Renders the beginning of a text for a mail. It counts what is shown, so that a cut never falls inside markup. */
final class Excerpt implements Markdown.Output {
    private static final String MONOSPACE = "font-family:Menlo,Consolas,monospace;font-size:13px";
    private static final Map<String, String> ATTRIBUTES = Map.of(
            "a", " class=\"link\" style=\"color:#4046c8\"",
            "code", " style=\"" + MONOSPACE + "\"",
            "pre",
                    " style=\"margin:6px 0;padding:6px 8px;border:1px solid #8a91a1;border-radius:6px;white-space:pre-wrap;"
                            + MONOSPACE + "\"",
            "ul", " style=\"margin:4px 0;padding:0 22px\"",
            "ol", " style=\"margin:4px 0;padding:0 22px\"",
            "blockquote", " style=\"margin:4px 0;padding:0 10px;border-left:3px solid #8a91a1\"");

    /** What a tag costs, so that a text of nothing but markup cannot fill a mail. */
    private static final int CHARACTERS_FOR_A_TAG = 4;

    private int room;
    private boolean isCut;

    private Excerpt(int characters) {
        room = characters;
    }

    static RawString of(String text, int characters) {
        return new RawString(Markdown.toHtml(text.strip(), new Excerpt(characters)));
    }

    @Override
    public String text(String literal) {
        if (isCut) {
            return "";
        }
        String kept = room < -CHARACTERS_FOR_A_TAG ? "…" : Text.cut(literal, Math.max(0, room));
        isCut = !kept.equals(literal);
        room -= Math.max(1, kept.codePointCount(0, kept.length()));
        return Markdown.escape(kept);
    }

    @Override
    public String attributes(String tag) {
        room -= CHARACTERS_FOR_A_TAG;
        return ATTRIBUTES.getOrDefault(tag, "");
    }

    @Override
    public boolean isFull() {
        return isCut;
    }
}
