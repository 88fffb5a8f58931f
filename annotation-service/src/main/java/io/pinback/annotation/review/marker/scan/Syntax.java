package io.pinback.annotation.review.marker.scan;

import java.util.List;
import java.util.stream.Stream;

/** A language that a list of forms describes. Where two open at one place, the one that is listed first counts. */
record Syntax(List<Form> forms) implements Language {
    static Syntax of(Form... forms) {
        return new Syntax(List.of(forms));
    }

    /** The given forms come before this language's own. */
    Syntax with(Form... more) {
        return new Syntax(Stream.concat(Stream.of(more), forms.stream()).toList());
    }

    @Override
    public void lex(CharSequence text, int start, int end, Regions found) {
        new Lexer(text, this, start, end, found).run();
    }
}
