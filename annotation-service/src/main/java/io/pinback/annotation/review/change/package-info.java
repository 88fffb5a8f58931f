/** The kinds of change that threads and approvals report. */
@NullMarked
package io.pinback.annotation.review.change;

import org.jspecify.annotations.NullMarked;
