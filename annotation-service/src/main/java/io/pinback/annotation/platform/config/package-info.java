/** The settings of this installation, and the links that are built on them. */
@NullMarked
package io.pinback.annotation.platform.config;

import org.jspecify.annotations.NullMarked;
