/** How the two services tell each other that an address must not be mailed, or may be again. */
@NullMarked
package io.pinback.blockedaddresses;

import org.jspecify.annotations.NullMarked;
