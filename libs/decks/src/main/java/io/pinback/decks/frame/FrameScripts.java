package io.pinback.decks.frame;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The script in a slide's frame. It is written as modules, and joined here into one classic script, since only such a
 * script runs before the deck's own.
 */
final class FrameScripts {
    private static final Pattern MODULE_SYNTAX = Pattern.compile("(?m)^import .*\\n|^export ");
    private static final List<String> SHARED = List.of("clock.js", "stand-ins.js", "sections.js", "stage.js");
    private static final String TO_SHOW = joined(List.of("show.js"), "startShowing()");
    private static final String TO_RENDER = joined(
            List.of("texts.js", "checks.js", "loading.js", "drawing.js", "render.js"),
            "startRendering(() => {\n" + read("elements.js") + "\n})");

    private FrameScripts() {}

    static String of(SlideFrame.Purpose purpose) {
        return purpose == SlideFrame.Purpose.SHOW ? TO_SHOW : TO_RENDER;
    }

    private static String joined(List<String> modules, String start) {
        return Stream.concat(SHARED.stream(), modules.stream())
                .map(name -> MODULE_SYNTAX.matcher(read(name)).replaceAll(""))
                .collect(Collectors.joining("\n", "(() => {\n", start + ";\n})();"));
    }

    private static String read(String name) {
        try (InputStream script = requireNonNull(FrameScripts.class.getResourceAsStream(name))) {
            return new String(script.readAllBytes(), UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
