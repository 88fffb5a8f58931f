/** The words that every stage shares: recipients, their schedules, and what becomes of an item. */
@NullMarked
package io.pinback.digest.domain;

import org.jspecify.annotations.NullMarked;
