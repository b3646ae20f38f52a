/**
 * Internal: what reaches a vertex in both of two graphs. Here and in the packages below, sections
 * and theorems are those of the <em>join paper</em>: Georgiadis, Nikolopoulos and Palios,
 * "Join-Reachability Problems in Directed Graphs".
 *
 * <p>{@link dev.thimble.join.TwoGraphs} is the way in. It answers pairs in this package, lists
 * predecessors by {@code report}, and writes the join by {@code graph}. Those two build on {@code
 * cover}, which builds on {@code planar}, and all of them read the graphs through {@code input}.
 */
@NullMarked
package dev.thimble.join;

import org.jspecify.annotations.NullMarked;
