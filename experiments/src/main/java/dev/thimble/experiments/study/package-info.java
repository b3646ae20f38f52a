/** The studies. Each answers one question that does not suit JMH or a sweep, and prints tables. */
@NullMarked
package dev.thimble.experiments.study;

import org.jspecify.annotations.NullMarked;
