/** What the tests of both services share: their servers, their inbox and the event schema. */
@NullMarked
package io.pinback.testing;

import org.jspecify.annotations.NullMarked;
