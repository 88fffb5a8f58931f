/** Who is calling the REST and MCP doors, and how often. */
@NullMarked
package io.pinback.annotation.door.http;

import org.jspecify.annotations.NullMarked;
