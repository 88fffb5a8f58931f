/** Real Postgres, Kafka and SMTP servers and the packaged services, on loopback, for the launcher and for tests. */
@NullMarked
package io.pinback.embedded;

import org.jspecify.annotations.NullMarked;
