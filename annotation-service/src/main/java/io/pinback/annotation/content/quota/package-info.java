/**
 * The bound on each project's files. Triggers in the database count the files and refuse one that does not fit, so no
 * code that stores or deletes a file has to remember to.
 */
@NullMarked
package io.pinback.annotation.content.quota;

import org.jspecify.annotations.NullMarked;
