/** Projects themselves. Who is in one, and what they may do, is in the packages below. */
@NullMarked
package io.pinback.annotation.project;

import org.jspecify.annotations.NullMarked;
