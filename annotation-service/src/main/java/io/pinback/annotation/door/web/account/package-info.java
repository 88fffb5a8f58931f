/** The pages about people: one's own settings and tokens, and the administration of accounts. */
@NullMarked
package io.pinback.annotation.door.web.account;

import org.jspecify.annotations.NullMarked;
