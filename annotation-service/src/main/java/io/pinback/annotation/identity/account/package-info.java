/** People, and their digest settings. */
@NullMarked
package io.pinback.annotation.identity.account;

import org.jspecify.annotations.NullMarked;
