package io.pinback.annotation.door.web.workspace;

import io.pinback.annotation.content.screenshot.Viewport;
import io.pinback.annotation.review.anchor.Surface;
import io.pinback.annotation.review.overview.PageOverviews;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The version whose threads are shown, perhaps another beside it, and the page's navigation links. */
public record Workspace(
        ShownVersion sheet,
        @Nullable ShownVersion beside,
        List<PageOverviews.Version> versions,
        Map<Viewport, Long> openByViewport,
        @Nullable ShownSlide slide) {

    public long openAt(Viewport viewport) {
        return openByViewport.getOrDefault(viewport, 0L);
    }

    public List<PageOverviews.Version> otherVersions() {
        return versions.stream().filter(version -> version.id() != id()).toList();
    }

    public List<PageOverviews.Version> otherVersionsWithOpenThreads() {
        return otherVersions().stream()
                .filter(version -> version.open() > 0)
                .limit(3)
                .toList();
    }

    public boolean isBesideOlder() {
        return beside != null && beside.screenshot().id() < id();
    }

    public boolean isLatest() {
        return versions.get(0).id() == id();
    }

    public String addressOf(PageOverviews.Version version) {
        return address(version.id(), sheet.viewport());
    }

    public String addressAt(Viewport viewport) {
        return address(id(), viewport)
                + (beside == null ? "" : "&compare=" + beside.screenshot().id());
    }

    public String addressBeside(PageOverviews.Version version) {
        return address(id(), sheet.viewport()) + "&compare=" + version.id();
    }

    /** Starts a comparison, or ends one on the newer of its two versions. */
    public @Nullable String comparisonAddress() {
        if (beside != null) {
            return address(Math.max(id(), beside.screenshot().id()), sheet.viewport());
        }
        return versions.size() < 2 ? null : addressBeside(versions.get(isLatest() ? 1 : 0));
    }

    public @Nullable String olderAddress() {
        return otherVersions().stream()
                .filter(version -> version.id() < id())
                .findFirst()
                .map(this::addressOf)
                .orElse(null);
    }

    public @Nullable String newerAddress() {
        return otherVersions().stream()
                .filter(version -> version.id() > id())
                .min(Comparator.comparingLong(PageOverviews.Version::id))
                .map(this::addressOf)
                .orElse(null);
    }

    private long id() {
        return sheet.screenshot().id();
    }

    private static String address(long screenshotId, Viewport viewport) {
        return SurfacePaths.of(new Surface.OfImage(screenshotId, viewport));
    }
}
