package io.pinback.annotation.content.element;

import static java.util.stream.Collectors.joining;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The address at which a page was captured, as everyone in the project may see it. Secrets go by any name and can be
 * short, so the query and the fragment keep only what is known to be harmless. It works on the text, since a browser's
 * addresses have characters that {@code java.net.URI} refuses.
 */
public final class PageUrl {
    /** The parameters that commonly choose what a page shows. */
    private static final Set<String> VIEW_PARAMETERS = Set.of(
            "category",
            "filter",
            "id",
            "lang",
            "locale",
            "mode",
            "order",
            "page",
            "path",
            "section",
            "sort",
            "status",
            "step",
            "story",
            "tab",
            "theme",
            "type",
            "variant",
            "view",
            "viewmode");

    private static final Pattern CREDENTIALS = Pattern.compile("^((?:[^/?#@]*:)?//)?[^/?#]*@");

    /** Such as {@code ;jsessionid=…}. */
    private static final Pattern PATH_PARAMETER = Pattern.compile(";[^/;=]*+=[^/]*");

    private static final Pattern ROUTE = Pattern.compile("!?/[^=&]*");
    private static final Pattern WORD_BREAK = Pattern.compile("[-_./,+ !]|%2[0cCfF]|(?<=\\p{Ll}{3})(?=\\p{Lu}\\p{Ll})");
    private static final Pattern WORD = Pattern.compile("\\p{Lu}?\\p{Ll}{0,20}|\\p{Lu}{1,3}|\\d{1,6}|v\\d{1,2}");
    private static final int LONGEST_PHRASE = 100;

    /** Anything this long that is not made of words is treated as a token, and removed. */
    private static final int SHORTEST_TOKEN = 16;

    /** An escaped letter outside ASCII. Tokens have none. */
    private static final Pattern ESCAPED_LETTER = Pattern.compile("(?i)%[c-f]\\p{XDigit}(?:%[89ab]\\p{XDigit}){1,3}");

    private PageUrl() {}

    public static String withoutSecrets(String url) {
        String[] pageAndFragment = CREDENTIALS.matcher(url).replaceFirst("$1").split("#", 2);
        String page = pageAndFragment[0];
        String fragment = pageAndFragment.length == 1 ? "" : safeFragment(pageAndFragment[1]);
        return pathOf(page) + safeQueryOf(page) + (fragment.isEmpty() ? "" : "#" + fragment);
    }

    /** A route such as {@code #/users/7?tab=billing}, or an anchor such as {@code #pricing}. */
    private static String safeFragment(String fragment) {
        String path = pathOf(fragment);
        if (ROUTE.matcher(path).matches()) {
            return Stream.of(path.split("/", -1))
                            .map(step -> asLetters(step).length() < SHORTEST_TOKEN || isPhrase(step) ? step : "*")
                            .collect(joining("/"))
                    + safeQueryOf(fragment);
        }
        return isPhrase(path) ? path + safeQueryOf(fragment) : "";
    }

    private static String pathOf(String address) {
        return PATH_PARAMETER.matcher(address.split("\\?", 2)[0]).replaceAll("");
    }

    private static String safeQueryOf(String address) {
        String[] pathAndQuery = address.split("\\?", 2);
        String kept = Stream.of(pathAndQuery)
                .skip(1)
                .flatMap(query -> Stream.of(query.split("&")))
                .filter(PageUrl::choosesAView)
                .collect(joining("&"));
        return kept.isEmpty() ? "" : "?" + kept;
    }

    private static boolean choosesAView(String parameter) {
        String[] nameAndValue = parameter.split("=", 2);
        return nameAndValue.length == 2
                && VIEW_PARAMETERS.contains(nameAndValue[0].toLowerCase(Locale.ROOT))
                && isPhrase(nameAndValue[1]);
    }

    /** Words and small numbers, as in {@code de-AT} or {@code /story/button--primary}. */
    private static boolean isPhrase(String text) {
        String letters = asLetters(text);
        return letters.length() <= LONGEST_PHRASE
                && WORD_BREAK.splitAsStream(letters).allMatch(WORD.asMatchPredicate());
    }

    /** Counts every character outside ASCII as one small letter, since many scripts have no case. */
    private static String asLetters(String text) {
        return ESCAPED_LETTER.matcher(text).replaceAll("a").replaceAll("\\P{ASCII}", "a");
    }
}
