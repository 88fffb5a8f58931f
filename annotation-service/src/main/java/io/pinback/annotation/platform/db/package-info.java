/** What every feature needs to keep and find rows: plain SQL beside Hibernate, paging and pruning. */
@NullMarked
package io.pinback.annotation.platform.db;

import org.jspecify.annotations.NullMarked;
