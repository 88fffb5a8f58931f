package io.pinback.digest.mail;

/** Gathers a template's output as HTML that reads the same, and that the mail client sends with the least work. */
final class CompactHtml {

    /** RFC 5322 allows 998 characters, and a line that starts with a dot gains another. */
    static final int LONGEST_JOINED_LINE = 990;

    private static final int USUAL_CHARACTERS = 12 * 1024;

    private final StringBuilder html = new StringBuilder(USUAL_CHARACTERS);

    /**
     * Typographic punctuation becomes character references. Pure ASCII is sent as it is, while one dash makes the client
     * encode all of it, which takes longer than rendering it. Letters stay, since spam filters read references for them as
     * disguise.
     */
    void append(String piece) {
        int copied = 0;
        for (int i = 0; i < piece.length(); i++) {
            char c = piece.charAt(i);
            if (isPunctuation(c)) {
                html.append(piece, copied, i).append("&#").append((int) c).append(';');
                copied = i + 1;
            }
        }
        html.append(piece.substring(copied));
    }

    /**
     * The client writes each line by itself, so a break between two tags becomes a space where the line has room. People's
     * own breaks stay, since their text has no bare angle brackets.
     */
    String inFewLines() {
        int lineStart = 0;
        int end = html.indexOf("\n");
        while (end >= 0) {
            int nextEnd = html.indexOf("\n", end + 1);
            if (nextEnd >= 0 && nextEnd - lineStart <= LONGEST_JOINED_LINE && isBetweenTags(end)) {
                html.setCharAt(end, ' ');
            } else {
                lineStart = end + 1;
            }
            end = nextEnd;
        }
        return html.toString();
    }

    private boolean isBetweenTags(int index) {
        return index > 0 && html.charAt(index - 1) == '>' && html.charAt(index + 1) == '<';
    }

    /** The no-break space, and the dashes, quotation marks, bullets and ellipsis that keyboards put in by themselves. */
    private static boolean isPunctuation(char c) {
        return c == 0xa0 || (c >= 0x2010 && c <= 0x2027);
    }
}
