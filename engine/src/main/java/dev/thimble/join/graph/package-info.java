/**
 * Internal: writes the join as a graph of its own, with Steiner vertices (Theorem 2 of the join
 * paper) or without them (Theorem 1).
 */
@NullMarked
package dev.thimble.join.graph;

import org.jspecify.annotations.NullMarked;
