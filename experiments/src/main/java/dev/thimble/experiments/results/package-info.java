/** The table of measured points, as CSV or from JMH. */
@NullMarked
package dev.thimble.experiments.results;

import org.jspecify.annotations.NullMarked;
