/** Internal: seeded graph families. */
@NullMarked
package dev.thimble.generate;

import org.jspecify.annotations.NullMarked;
