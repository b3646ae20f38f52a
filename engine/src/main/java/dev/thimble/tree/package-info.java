/** Counted structures on a tree decomposition that several engines share. Internal. */
@NullMarked
package dev.thimble.tree;

import org.jspecify.annotations.NullMarked;
