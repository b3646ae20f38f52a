/**
 * Internal: Jain and Tewari's reachability in O(w log n) bits. One engine follows the paper line by
 * line, and the other skips the work that cannot change the answer.
 */
@NullMarked
package dev.thimble.engine.jaintewari;

import org.jspecify.annotations.NullMarked;
