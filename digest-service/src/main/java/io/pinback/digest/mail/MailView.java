package io.pinback.digest.mail;

import io.quarkus.qute.RawString;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the templates lay out. All is grouped, cut and worded already.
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
     * @param why why the recipient is told of it
     */
    public record Card(
            Words subject,
            String url,
            @Nullable String thumbnailUrl,
            @Nullable String fixPictureUrl,
            List<Step> steps,
            @Nullable Status status,
            String linkText,
            String why,
            @Nullable String muteUrl) {}

    /** Exactly one field is set. */
    public record Step(@Nullable Reply reply, @Nullable Status status) {}

    /**
     * Reads as "Resolved by Build agent".
     *
     * @param done whether it is good news, and shown so
     */
    public record Status(String words, @Nullable String by, boolean done) {}

    public record Reply(String by, Words words) {}

    /** What someone wrote, for the plain part and for the HTML part. */
    public record Words(List<String> lines, RawString html) {}

    /** The items that did not fit. */
    public record More(String count, String url) {}

    public record Footer(
            String why,
            @Nullable String settingsUrl,
            @Nullable String unsubscribeUrl) {}
}
