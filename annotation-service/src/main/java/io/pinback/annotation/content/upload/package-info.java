/** The ways in for an image: with its request, through a one-time link, or as a manifest promised it. Each decodes outside its transaction, so that a slow image holds no connection. */
@NullMarked
package io.pinback.annotation.content.upload;

import org.jspecify.annotations.NullMarked;
