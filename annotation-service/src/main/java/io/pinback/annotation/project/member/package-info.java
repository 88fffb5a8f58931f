/** Who is in a project, and in which role. */
@NullMarked
package io.pinback.annotation.project.member;

import org.jspecify.annotations.NullMarked;
