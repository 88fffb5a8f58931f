package io.pinback.annotation.review.marker.scan;

import java.util.List;
import java.util.stream.Stream;

/** A language that a list of rules describes. Where two open at one place, the one that is listed first counts. */
record Syntax(List<LexerRule> rules) implements Language {
    static Syntax of(LexerRule... rules) {
        return new Syntax(List.of(rules));
    }

    /** The given rules come before this language's own. */
    Syntax with(LexerRule... more) {
        return new Syntax(Stream.concat(Stream.of(more), rules.stream()).toList());
    }

    @Override
    public void lex(CharSequence text, int start, int end, Regions found) {
        new Lexer(text, this, start, end, found).run();
    }
}
