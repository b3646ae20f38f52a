/**
 * Internal: what reaches a vertex in both of two graphs. Sections and theorems are those of
 * Georgiadis, Nikolopoulos and Palios, "Join-Reachability Problems in Directed Graphs".
 */
@NullMarked
package dev.thimble.join;

import org.jspecify.annotations.NullMarked;
