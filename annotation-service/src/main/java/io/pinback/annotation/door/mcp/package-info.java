/** The MCP door. A tool calls the same operation as its REST twin, and returns the same JSON. */
@NullMarked
package io.pinback.annotation.door.mcp;

import org.jspecify.annotations.NullMarked;
