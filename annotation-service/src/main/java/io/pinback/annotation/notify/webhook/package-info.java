/** Tells a project's own servers and Slack channels of changes to its threads, at least once. */
@NullMarked
package io.pinback.annotation.notify.webhook;

import org.jspecify.annotations.NullMarked;
