/** The pages that show and manage screenshots as cards: by page, by version and by snapshot. */
@NullMarked
package io.pinback.annotation.door.web.gallery;

import org.jspecify.annotations.NullMarked;
