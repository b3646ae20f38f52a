/** Internal: the {@code stream} engine. */
@NullMarked
package dev.thimble.engine.stream;

import org.jspecify.annotations.NullMarked;
