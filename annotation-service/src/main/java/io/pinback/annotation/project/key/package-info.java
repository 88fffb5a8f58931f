/** The bearer tokens of agents. */
@NullMarked
package io.pinback.annotation.project.key;

import org.jspecify.annotations.NullMarked;
