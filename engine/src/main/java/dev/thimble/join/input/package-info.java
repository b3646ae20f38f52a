/**
 * Internal: the two input graphs as the other parts of a join see them. Their vertices are matched
 * by name, their strong components can be contracted, and each can be given an ordinary engine.
 */
@NullMarked
package dev.thimble.join.input;

import org.jspecify.annotations.NullMarked;
