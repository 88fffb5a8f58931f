package io.pinback.cli.capture;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.pinback.cli.browser.DevTools;
import io.pinback.cli.common.Failure;
import io.pinback.cli.common.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A site's cookies and local storage, in the file format of Playwright's storage state. */
record SavedSignIn(JsonNode state) {
    private static final List<String> COOKIE_FIELDS =
            List.of("name", "value", "domain", "path", "expires", "httpOnly", "secure", "sameSite");

    static SavedSignIn read(Path file) throws IOException {
        try {
            JsonNode state = Json.MAPPER.readTree(Files.readAllBytes(file));
            if (state.path("cookies").valueStream().allMatch(JsonNode::isObject)
                    && (state.has("cookies") || state.has("origins"))) {
                return new SavedSignIn(state);
            }
        } catch (JsonProcessingException notJson) {
            // The parser's message is dropped, since it could quote a cookie.
        }
        throw new Failure(file + " is no saved sign-in. Make one with --sign-in.");
    }

    static SavedSignIn from(DevTools browser, Tab tab) throws InterruptedException {
        ObjectNode state = Json.object();
        state.putArray("cookies").addAll(cookiesIn(browser.call("", "Storage.getCookies", Map.of())));
        state.putArray("origins")
                .add(
                        tab.evaluate(
                                "({origin, localStorage: Object.entries(localStorage).map(([name, value]) => ({name, value}))})"));
        return new SavedSignIn(state);
    }

    void giveCookiesTo(DevTools browser) throws InterruptedException {
        List<ObjectNode> cookies = cookiesIn(state);
        // The file marks a cookie that lasts for the session with -1, which the browser would take for long ago.
        cookies.stream()
                .filter(cookie -> cookie.path("expires").asDouble() < 0)
                .forEach(cookie -> cookie.remove("expires"));
        browser.call("", "Storage.setCookies", Map.of("cookies", cookies));
    }

    void giveStorageTo(Tab tab) throws InterruptedException {
        tab.runBeforeEachPage("""
                for (const {name, value} of (%s).find(site => site.origin === location.origin)?.localStorage ?? []) {
                  if (localStorage.getItem(name) === null) localStorage.setItem(name, value);
                }""".formatted(state.path("origins").isArray() ? state.path("origins") : "[]"));
    }

    /** Leaves out the cookies, which are secrets. */
    @Override
    public String toString() {
        return "a saved sign-in";
    }

    private static List<ObjectNode> cookiesIn(JsonNode holder) {
        return holder.path("cookies")
                .valueStream()
                .map(cookie -> cookie.<ObjectNode>deepCopy().retain(COOKIE_FIELDS))
                .toList();
    }
}
