package io.pinback.annotation.content.screenshot;

import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.input.Input;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A new screenshot's title, and the page of which it is a version. */
public final class UploadTarget {
    private static final Pattern ID = Pattern.compile("\\d{1,18}");

    private final String title;
    private final String page;
    private final boolean pageMayBeId;

    private UploadTarget(String title, String page, boolean pageMayBeId) {
        this.title = title;
        this.page = page;
        this.pageMayBeId = pageMayBeId;
    }

    /** Targets the page of that name, or the page named like the title. A page that does not exist is made. */
    public static UploadTarget onPageNamed(@Nullable String title, @Nullable String pageName) {
        String checked = Input.name("title", title);
        return new UploadTarget(checked, Input.isAbsent(pageName) ? checked : Input.name("page_name", pageName), false);
    }

    /** The same, except that digits alone mean a page that exists, by its id or else its name. */
    public static UploadTarget onPage(@Nullable String title, @Nullable String nameOrId) {
        if (Input.isAbsent(nameOrId)) {
            return onPageNamed(title, null);
        }
        String page = Input.name("page", nameOrId);
        return new UploadTarget(
                Input.name("title", title), page, ID.matcher(page).matches());
    }

    String title() {
        return title;
    }

    String pageName() {
        return page;
    }

    /** The page that digits mean. Empty for any other name, whose page is made if it is new. */
    Optional<Page> existingPageIn(long projectId) {
        if (!pageMayBeId) {
            return Optional.empty();
        }
        Page found = Page.<Page>find("id = ?1 and projectId = ?2", Long.parseLong(page), projectId)
                .firstResultOptional()
                .or(() -> Page.named(projectId, page))
                .orElseThrow(() -> Refusal.notFound(
                        "There is no page %s in this project. To make a page of that name, send page_name."
                                .formatted(page)));
        found.requireNoSlide();
        return Optional.of(found);
    }
}
