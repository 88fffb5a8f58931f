/** The stored files, wherever they are: opening one to send it, and counting and moving them all. */
@NullMarked
package io.pinback.annotation.content.storage;

import org.jspecify.annotations.NullMarked;
