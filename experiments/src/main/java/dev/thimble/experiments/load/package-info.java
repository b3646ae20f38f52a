/** Benchmarks of import, each run in a JVM of its own. */
@NullMarked
package dev.thimble.experiments.load;

import org.jspecify.annotations.NullMarked;
