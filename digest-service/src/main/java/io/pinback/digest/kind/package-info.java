/** The kinds of item. Each kind's event type, section, wording and skip rules stand together, in {@link Kind}. */
@NullMarked
package io.pinback.digest.kind;

import org.jspecify.annotations.NullMarked;
