/** How the two services tell each other that an address must not be mailed, or may be again. */
@NullMarked
package io.pinback.plumbing.block;

import org.jspecify.annotations.NullMarked;
