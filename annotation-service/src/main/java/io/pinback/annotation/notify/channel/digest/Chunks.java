package io.pinback.annotation.notify.channel.digest;

import java.util.List;

/** A list in pieces, so that no record outgrows what Kafka takes. */
record Chunks<T>(List<T> all, int size) {
    int count() {
        return (all.size() + size - 1) / size;
    }

    /** Empty past the end. */
    List<T> get(int index) {
        return all.stream().skip((long) index * size).limit(size).toList();
    }
}
