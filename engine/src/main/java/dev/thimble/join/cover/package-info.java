/**
 * Internal: recognises the class of one graph, and describes its reachability by points and
 * intervals on a line. The join graph and the reporting index are both built from two such covers.
 */
@NullMarked
package dev.thimble.join.cover;

import org.jspecify.annotations.NullMarked;
