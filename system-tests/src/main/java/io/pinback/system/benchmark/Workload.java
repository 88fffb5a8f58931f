package io.pinback.system.benchmark;

import io.pinback.postgres.id.TimeOrderedIds;
import java.time.Instant;

/** What every resolution says, whether it comes as an event or as a row. Its dash keeps the mail from being ASCII. */
final class Workload {

    static final String SITE = "https://pinback.example.test";
    static final String TEXT = "The pay button is too faint against the card – I almost missed it on my phone.";
    static final String REPLY = "Fixed: the button now uses the primary colour, with a contrast of 7:1. "
            + "Changed: src/styles/buttons.css:42 and src/checkout/PayButton.tsx:18";
    static final String SECRET = "Zm9yLWEtYmVuY2htYXJrLW9ubHktYW5kLWFzLWxvbmc";

    private static final String EVENT = """
            {"specversion":"1.0","id":"%1$s","source":"/pinback/annotation-service","type":"annotation.resolved",\
            "time":"%2$s","datacontenttype":"application/json","formatversion":3,"data":{\
            "author":{"id":"user/%3$s","version":1,"email":"reviewer%3$s@example.test","name":"Reviewer",\
            "time_zone":"Europe/Lisbon","cadence":"hourly","daily_at":"08:00","replies":true,\
            "unsubscribe_url":"%5$s/unsubscribe/%8$s","settings_url":"%5$s/settings"},"author_is_member":true,\
            "actor":{"id":"agent/1","name":"Build agent"},"project":{"id":1,"name":"Shop","url":"%5$s/projects/1"},\
            "place":{"id":"screenshot/1","name":"/checkout","detail":"Version 3"},\
            "annotation":{"id":%4$s,"sequence":2,"text":"%6$s","url":"%5$s/annotations/%4$s",\
            "thumbnail_url":"%5$s/thumbnails/%8$s"},\
            "comment":{"id":2,"body":"Fixed"},"reply":{"id":1,"body":"%7$s","by":"Build agent"}}}""";

    private Workload() {}

    static String resolvedEvent(long author, long annotation) {
        return EVENT.formatted(TimeOrderedIds.next(), Instant.now(), author, annotation, SITE, TEXT, REPLY, SECRET);
    }
}
