/** Internal: the engine for two-terminal series-parallel graphs. */
@NullMarked
package dev.thimble.engine.seriesparallel;

import org.jspecify.annotations.NullMarked;
