/** Addresses that get no mail, after a hard bounce or a complaint, kept in step with annotation-service. */
@NullMarked
package io.pinback.digest.suppression;

import org.jspecify.annotations.NullMarked;
