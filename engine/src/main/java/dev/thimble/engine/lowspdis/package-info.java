/** The engine {@code lowspdis}. Internal. */
@NullMarked
package dev.thimble.engine.lowspdis;

import org.jspecify.annotations.NullMarked;
