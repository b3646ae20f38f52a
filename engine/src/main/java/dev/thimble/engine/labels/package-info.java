/** Internal: the hierarchy and labels engines, on one balanced separator hierarchy. */
@NullMarked
package dev.thimble.engine.labels;

import org.jspecify.annotations.NullMarked;
