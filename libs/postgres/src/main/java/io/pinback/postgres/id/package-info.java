/** Ids that need no database. */
@NullMarked
package io.pinback.postgres.id;

import org.jspecify.annotations.NullMarked;
