/** The laboratory, which measures Thimble. {@link dev.thimble.experiments.Lab} starts all of it. */
@NullMarked
package dev.thimble.experiments;

import org.jspecify.annotations.NullMarked;
