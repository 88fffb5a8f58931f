/** Offers to join a project. */
@NullMarked
package io.pinback.annotation.project.invitation;

import org.jspecify.annotations.NullMarked;
