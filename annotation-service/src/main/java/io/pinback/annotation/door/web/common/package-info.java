/** What all pages share: who is visiting, the checks and headers of every request, and how answers and refusals look. */
@NullMarked
package io.pinback.annotation.door.web.common;

import org.jspecify.annotations.NullMarked;
