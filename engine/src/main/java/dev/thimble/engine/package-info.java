/** Internal: what every engine offers, and what it is given. */
@NullMarked
package dev.thimble.engine;

import org.jspecify.annotations.NullMarked;
