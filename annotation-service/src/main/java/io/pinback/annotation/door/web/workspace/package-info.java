/** Where reviewing happens: a screenshot or the project's code, with its threads. */
@NullMarked
package io.pinback.annotation.door.web.workspace;

import org.jspecify.annotations.NullMarked;
