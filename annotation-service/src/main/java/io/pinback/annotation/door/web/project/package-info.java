/** The pages that list and manage projects and their members. */
@NullMarked
package io.pinback.annotation.door.web.project;

import org.jspecify.annotations.NullMarked;
