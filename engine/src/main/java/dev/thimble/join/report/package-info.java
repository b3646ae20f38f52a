/**
 * Internal: lists the vertices that reach a target in both graphs, by an index (Theorem 3 of the
 * join paper) or by two backward searches.
 */
@NullMarked
package dev.thimble.join.report;

import org.jspecify.annotations.NullMarked;
