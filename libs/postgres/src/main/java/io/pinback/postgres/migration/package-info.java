/** How both services run their migrations, and what those migrations share. */
@NullMarked
package io.pinback.postgres.migration;

import org.jspecify.annotations.NullMarked;
