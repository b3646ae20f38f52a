/** Internal: the kernel that eliminates vertices along a range of the tape. */
@NullMarked
package dev.thimble.fold;

import org.jspecify.annotations.NullMarked;
