package io.pinback.annotation.notify.channel.digest;

import java.util.List;

/**
 * A notification in the topic's terms, before it is split into records.
 *
 * @param key the id of the subject's author
 * @param continuationType the type of the records that carry the recipients who do not fit in the first
 * @param data the fields that each of its records has
 */
record DigestEvent(
        String key,
        String continuationType,
        Record data,
        List<? extends Record> audience,
        List<? extends Record> guests) {}
