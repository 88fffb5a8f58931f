/** What every feature needs to keep and find rows: Jdbi beside Hibernate, locks, paging and pruning. */
@NullMarked
package io.pinback.annotation.platform.db;

import org.jspecify.annotations.NullMarked;
