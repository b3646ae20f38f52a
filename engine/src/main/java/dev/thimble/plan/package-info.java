/** Internal: picks the engine for a budget, and runs it. */
@NullMarked
package dev.thimble.plan;

import org.jspecify.annotations.NullMarked;
