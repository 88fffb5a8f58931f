/** The door for browsers. */
@NullMarked
package io.pinback.annotation.door.web;

import org.jspecify.annotations.NullMarked;
