/** Runs engines over graphs and parameters, each point in its own JVM. */
@NullMarked
package dev.thimble.experiments.sweep;

import org.jspecify.annotations.NullMarked;
