/** Internal: a graph on its way to a tape, held in scratch files. */
@NullMarked
package dev.thimble.graph;

import org.jspecify.annotations.NullMarked;
