/** The REST door. A resource reads the request, calls one operation and returns its answer. */
@NullMarked
package io.pinback.annotation.door.rest;

import org.jspecify.annotations.NullMarked;
