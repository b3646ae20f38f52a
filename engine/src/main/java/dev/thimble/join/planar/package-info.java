/**
 * Internal: tests whether a graph is planar, draws it, and cuts the drawing into Thorup's separator
 * dipaths (Section 3.5 of the join paper).
 */
@NullMarked
package dev.thimble.join.planar;

import org.jspecify.annotations.NullMarked;
