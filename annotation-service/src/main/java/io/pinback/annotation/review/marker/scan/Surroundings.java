package io.pinback.annotation.review.marker.scan;

/**
 * The code around a marker.
 *
 * @param excerpt a few lines to show, the first of which is {@code excerptLine}
 * @param subject the line of code that the marker stands on or above
 * @param neighbours the lines of code before and after the subject
 */
public record Surroundings(String excerpt, int excerptLine, String subject, String neighbours) {}
