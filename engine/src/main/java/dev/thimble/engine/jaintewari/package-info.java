/** Internal: Jain and Tewari's reachability in O(w log n) bits, as printed and pruned. */
@NullMarked
package dev.thimble.engine.jaintewari;

import org.jspecify.annotations.NullMarked;
