/** Where mail providers report bounces and complaints. Nothing that a report names is ever fetched. */
@NullMarked
package io.pinback.annotation.door.hook;

import org.jspecify.annotations.NullMarked;
