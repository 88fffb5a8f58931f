/** The screenshots of one commit, announced together by a manifest and uploaded one by one. */
@NullMarked
package io.pinback.annotation.content.snapshot;

import org.jspecify.annotations.NullMarked;
