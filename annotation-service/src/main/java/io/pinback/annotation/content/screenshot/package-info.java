/** Pages, their versions (screenshots), and the image of each viewport. */
@NullMarked
package io.pinback.annotation.content.screenshot;

import org.jspecify.annotations.NullMarked;
