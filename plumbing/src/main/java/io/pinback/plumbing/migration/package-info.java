/** How both services run their schema migrations. */
@NullMarked
package io.pinback.plumbing.migration;

import org.jspecify.annotations.NullMarked;
