/**
 * Internal: nested dissection, on several threads and in a fixed heap. A part that fits the heap is
 * cut by flows directly. A larger one is coarsened, cut, and then cut again in a band round that.
 */
@NullMarked
package dev.thimble.decompose.dissect;

import org.jspecify.annotations.NullMarked;
