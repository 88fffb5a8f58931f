/** Members and invited people, listed together. */
@NullMarked
package io.pinback.annotation.project.team;

import org.jspecify.annotations.NullMarked;
