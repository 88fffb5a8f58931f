package io.pinback.digest.mail;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the templates lay out. All is grouped, cut and worded already; text that people wrote comes as lines.
 *
 * @param preview what an inbox shows beside the subject
 */
public record MailView(
        String brand,
        String headline,
        String period,
        String preview,
        List<Section> sections,
        @Nullable More more,
        Footer footer) {

    /** The first section needs no title, since the headline is that. */
    public record Section(@Nullable String title, List<Project> projects) {}

    public record Project(String name, String url, List<Place> places) {}

    public record Place(String name, @Nullable String detail, List<Card> cards) {}

    /**
     * One thread.
     *
     * @param status the last thing that happened, unless that was a reply
     * @param why why the reader is told of it
     */
    public record Card(
            List<String> annotation,
            String url,
            @Nullable String thumbnailUrl,
            List<Step> steps,
            @Nullable Status status,
            String linkText,
            @Nullable String why,
            @Nullable String muteUrl) {}

    /** One of the two. */
    public record Step(@Nullable Reply reply, @Nullable Status status) {}

    /**
     * Reads as "Resolved by Build agent".
     *
     * @param done whether it is good news, and shown so
     */
    public record Status(String words, @Nullable String by, boolean done) {}

    public record Reply(String by, List<String> lines) {}

    /** The items that did not fit. */
    public record More(String count, String url) {}

    public record Footer(
            String why,
            @Nullable String settingsUrl,
            @Nullable String unsubscribeUrl) {}
}
