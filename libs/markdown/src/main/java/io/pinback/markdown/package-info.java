/** People's text as HTML, for threads and for mail alike. */
@NullMarked
package io.pinback.markdown;

import org.jspecify.annotations.NullMarked;
