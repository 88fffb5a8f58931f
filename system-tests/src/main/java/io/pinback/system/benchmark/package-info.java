/** Measures the packaged services, each figure beside its baseline. {@code docs/contributors/benchmark.md} has the method. */
@NullMarked
package io.pinback.system.benchmark;

import org.jspecify.annotations.NullMarked;
