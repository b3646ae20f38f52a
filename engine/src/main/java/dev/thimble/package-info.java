/** The public API: open a {@link dev.thimble.Graph}, choose a budget, ask. */
@NullMarked
package dev.thimble;

import org.jspecify.annotations.NullMarked;
