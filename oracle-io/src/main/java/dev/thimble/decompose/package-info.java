/** Internal: elimination orders, computed or taken from a checked tree decomposition. */
@NullMarked
package dev.thimble.decompose;

import org.jspecify.annotations.NullMarked;
