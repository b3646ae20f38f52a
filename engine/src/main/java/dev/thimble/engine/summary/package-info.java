/** The engine {@code summary}. Internal. */
@NullMarked
package dev.thimble.engine.summary;

import org.jspecify.annotations.NullMarked;
