package io.pinback.annotation.door.web.common;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Where a visitor goes after signing in. */
public final class ReturnPath {
    /** Browsers read a backslash as a slash and drop tabs and line breaks, so any of those could spell "//host". */
    private static final Pattern ON_THIS_SITE = Pattern.compile("/(?!/)[\\p{Graph}&&[^\\\\]]{0,2000}");

    private ReturnPath() {}

    /** The wanted path, or the front page if it could lead off the site. */
    public static String orHome(@Nullable String wanted) {
        return wanted != null && ON_THIS_SITE.matcher(wanted).matches() ? wanted : "/";
    }

    public static String signInThen(String path) {
        return path.equals("/") ? "/sign-in" : "/sign-in?next=" + URLEncoder.encode(path, UTF_8);
    }
}
