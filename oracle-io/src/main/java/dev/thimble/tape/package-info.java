/** Internal: the tape, whose layout {@code docs/tape.md} describes. */
@NullMarked
package dev.thimble.tape;

import org.jspecify.annotations.NullMarked;
