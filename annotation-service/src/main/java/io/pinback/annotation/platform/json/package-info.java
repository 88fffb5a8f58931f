/** JSON as the API and the events spell it. */
@NullMarked
package io.pinback.annotation.platform.json;

import org.jspecify.annotations.NullMarked;
