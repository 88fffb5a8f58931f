package io.pinback.annotation.platform.jobs;

import java.time.Duration;

/**
 * A job that this replica has leased.
 *
 * @param key what the job is about, such as a page's id
 * @param groupId whose turn it uses, such as a project's, or 0
 * @param data JSON
 * @param attempts tells this lease from a later one
 * @param requests how often the job had been asked for when it was leased
 * @param ageSeconds since it first fell due
 */
public record Job(
        long id,
        String key,
        long groupId,
        String data,
        int attempts,
        long requests,
        long ageSeconds,
        long triedForSeconds) {
    public Duration triedFor() {
        return Duration.ofSeconds(triedForSeconds);
    }
}
