/** What an annotation can be pinned to. */
@NullMarked
package io.pinback.annotation.review.anchor;

import org.jspecify.annotations.NullMarked;
