/** The engine {@code shortcuts}. Internal. */
@NullMarked
package dev.thimble.engine.shortcuts;

import org.jspecify.annotations.NullMarked;
