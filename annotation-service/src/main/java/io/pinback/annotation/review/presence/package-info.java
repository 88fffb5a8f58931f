/** What each person has open in the web UI, so that their agent knows what "this one" means. */
@NullMarked
package io.pinback.annotation.review.presence;

import org.jspecify.annotations.NullMarked;
