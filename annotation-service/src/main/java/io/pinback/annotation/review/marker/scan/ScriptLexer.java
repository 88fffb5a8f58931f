package io.pinback.annotation.review.marker.scan;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * JavaScript and TypeScript, with JSX. No list of rules can describe them: a slash, a backtick or a quote means one
 * thing after a value, another after an operator, and nothing at all in the text of an element.
 */
final class ScriptLexer {
    static final Language LANGUAGE = (text, start, end, found) -> new ScriptLexer(text, start, end, found).run();

    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_$]++");
    private static final Pattern ELEMENT_START = Pattern.compile("<(?:(\\p{L}[\\w.:-]*+)|(?=>))");
    private static final Pattern ELEMENT_END = Pattern.compile("</([\\w.:-]*+)\\s*+>");
    private static final Set<String> BEFORE_VALUE = Set.of(
            "return typeof case default do else in of instanceof new delete void throw yield await".split(" ", -1));
    private static final Set<String> BEFORE_CONDITION = Set.of("if", "while", "for");

    private enum Context {
        CODE,
        TEMPLATE,
        /** Between the angle brackets that open an element. */
        TAG,
        ELEMENT_TEXT
    }

    /** Only a tag has a name, and that of a fragment is empty. */
    private record Level(Context context, @Nullable String name) {
        static final Level CODE = new Level(Context.CODE, null);
        static final Level TEMPLATE = new Level(Context.TEMPLATE, null);
        static final Level TYPE_ARGUMENTS = new Level(Context.TAG, null);
        static final Level ELEMENT_TEXT = new Level(Context.ELEMENT_TEXT, null);
    }

    private final ScriptText script;
    private final Map<String, Integer> lastEndTags = new HashMap<>();
    private final Deque<Level> levels = new ArrayDeque<>(List.of(Level.CODE));

    /** For each open parenthesis, whether it holds a condition, which is followed by a statement and is no value. */
    private final Deque<Boolean> parentheses = new ArrayDeque<>();

    private boolean afterValue;
    private String lastWord = "";

    private ScriptLexer(CharSequence text, int start, int end, Regions found) {
        script = new ScriptText(text, start, end, found);
        script.forEach(ELEMENT_END, tag -> lastEndTags.put(tag.group(1), tag.start()));
    }

    private void run() {
        while (!script.isAtEnd()) {
            switch (levels.getFirst().context()) {
                case CODE -> passCode();
                case TEMPLATE -> passTemplate();
                case TAG -> passTag();
                case ELEMENT_TEXT -> passElementText();
            }
        }
        if (levels.contains(Level.TEMPLATE)) {
            script.endInTemplate();
        }
    }

    private void passCode() {
        if (script.passSpace() || script.passComment()) {
            return;
        }
        boolean isProperty = script.follows('.');
        Optional<MatchResult> word = script.pass(WORD);
        if (word.isPresent()) {
            lastWord = isProperty ? "" : word.get().group();
            afterValue = !BEFORE_VALUE.contains(lastWord);
        } else if (!script.pass("++") && !script.pass("--") && !script.pass("!")) {
            afterValue = passSymbol();
            lastWord = "";
        }
    }

    /** Tells whether a value has ended. */
    private boolean passSymbol() {
        if (script.pass("<<") || (!afterValue && passElementStart())) {
            return false;
        }
        char symbol = script.next();
        switch (symbol) {
            case '(' -> parentheses.addFirst(BEFORE_CONDITION.contains(lastWord));
            case '{' -> levels.addFirst(Level.CODE);
            case '}' -> leave();
            case '`' -> enterTemplate();
            case '\\' -> script.skip();
            default -> {}
        }
        return switch (symbol) {
            case '"', '\'' -> script.passString(symbol);
            case '/' -> !afterValue && script.passRegularExpression();
            case ')' -> parentheses.isEmpty() || !parentheses.removeFirst();
            default -> symbol == ']';
        };
    }

    private void enterTemplate() {
        if (script.opensTemplate()) {
            levels.addFirst(Level.TEMPLATE);
        }
    }

    private void passTemplate() {
        script.passTemplateText();
        afterValue = script.pass("`");
        if (afterValue) {
            leave();
        } else if (script.pass("${")) {
            levels.addFirst(Level.CODE);
        }
    }

    private boolean passElementStart() {
        Optional<MatchResult> start = script.pass(ELEMENT_START);
        start.ifPresent(tag -> levels.addFirst(new Level(Context.TAG, Objects.requireNonNullElse(tag.group(1), ""))));
        return start.isPresent();
    }

    private void passTag() {
        if (script.passComment() || script.pass("=>")) {
            return;
        }
        afterValue = false;
        if (script.pass("/>")) {
            leave();
            return;
        }
        char symbol = script.next();
        switch (symbol) {
            case '"', '\'' -> script.passAttribute(symbol);
            case '{' -> levels.addFirst(Level.CODE);
            case '<' -> levels.addFirst(Level.TYPE_ARGUMENTS);
            case '>' -> {
                // With no end tag anywhere below, it was a cast or a list of type parameters.
                int endTag = lastEndTags.getOrDefault(levels.removeFirst().name(), -1);
                if (endTag >= script.position()) {
                    levels.addFirst(Level.ELEMENT_TEXT);
                }
            }
            default -> {}
        }
    }

    private void passElementText() {
        afterValue = false;
        if (script.pass(ELEMENT_END).isPresent()) {
            leave();
        } else if (script.pass("{")) {
            levels.addFirst(Level.CODE);
        } else if (!passElementStart() && !script.passMarkerInText()) {
            script.skip();
        }
    }

    private void leave() {
        if (levels.size() > 1) {
            levels.removeFirst();
        }
    }
}
