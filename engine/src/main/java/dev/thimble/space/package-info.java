/** Internal: the accountant, through which engines get all their storage. */
@NullMarked
package dev.thimble.space;

import org.jspecify.annotations.NullMarked;
