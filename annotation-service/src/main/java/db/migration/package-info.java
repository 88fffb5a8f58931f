/** The migrations that need Java. Flyway runs them in turn with the SQL ones in the resource folder of this name. */
@NullMarked
package db.migration;

import org.jspecify.annotations.NullMarked;
