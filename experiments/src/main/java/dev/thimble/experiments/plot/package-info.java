/** Figures, fitted slopes and the report, from a table of points. */
@NullMarked
package dev.thimble.experiments.plot;

import org.jspecify.annotations.NullMarked;
