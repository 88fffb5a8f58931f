/** Turns a file's bytes into text, without guessing its encoding. */
@NullMarked
package io.pinback.text;

import org.jspecify.annotations.NullMarked;
