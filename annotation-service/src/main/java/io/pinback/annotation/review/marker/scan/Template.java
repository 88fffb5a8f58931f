package io.pinback.annotation.review.marker.scan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A template language laid over the language that it produces. Its comments are removed before anything else is read,
 * so they count even in a script or an attribute.
 *
 * @param isGuess whether the file may be no template at all, so that a string in it may hold a look-alike
 */
record Template(Syntax own, Language output, boolean isGuess) implements Language {
    @Override
    public void lex(CharSequence text, int start, int end, Regions found) {
        var inTemplate = new Regions(text);
        own.lex(text, start, end, inTemplate);
        CharSequence rest = without(inTemplate.comments(), text);
        var inOutput = new Regions(rest);
        output.lex(rest, start, end, inOutput);

        List<Comment> comments = new ArrayList<>(inOutput.comments());
        for (Comment comment : inTemplate.comments()) {
            if (isGuess && inOutput.isInString(comment.start())) {
                found.addDoubt(comment.start());
            } else if (!inOutput.isInComment(comment.start())) {
                comments.add(comment);
            }
        }
        comments.stream()
                .sorted(Comparator.comparingInt(Comment::start))
                .forEach(comment ->
                        found.addComment(comment.start(), comment.bodyStart(), comment.bodyEnd(), comment.end()));
        found.addStringsOf(inTemplate);
        found.addStringsOf(inOutput);
    }

    /** Blanked, so that all else keeps its offset and its line. */
    private static CharSequence without(List<Comment> comments, CharSequence text) {
        if (comments.isEmpty()) {
            return text;
        }
        var rest = new StringBuilder(text);
        comments.forEach(comment -> IntStream.range(comment.start(), comment.end())
                .filter(offset -> rest.charAt(offset) != '\n')
                .forEach(offset -> rest.setCharAt(offset, ' ')));
        return rest;
    }
}
