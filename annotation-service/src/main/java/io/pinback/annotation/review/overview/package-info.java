/** Summaries to find one's way by: what there is, and how much of it is open. Each list is one query. */
@NullMarked
package io.pinback.annotation.review.overview;

import org.jspecify.annotations.NullMarked;
