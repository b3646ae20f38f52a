/** Internal: the {@code search} engine. */
@NullMarked
package dev.thimble.engine.search;

import org.jspecify.annotations.NullMarked;
