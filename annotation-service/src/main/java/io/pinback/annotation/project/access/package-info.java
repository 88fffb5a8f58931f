/** Whether a caller has a permission in a project. */
@NullMarked
package io.pinback.annotation.project.access;

import org.jspecify.annotations.NullMarked;
