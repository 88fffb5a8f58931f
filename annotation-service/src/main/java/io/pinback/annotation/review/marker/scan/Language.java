package io.pinback.annotation.review.marker.scan;

/** Tells the comments and strings of a text from its code. It takes any text, valid code or not, in linear time. */
interface Language {
    /** Adds what it finds between two offsets, from first to last. */
    void lex(CharSequence text, int start, int end, Regions found);
}
