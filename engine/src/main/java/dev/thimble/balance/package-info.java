/**
 * Internal: writes a binary tree decomposition of depth O(log n), by Theorem 4 of Jain and Tewari.
 */
@NullMarked
package dev.thimble.balance;

import org.jspecify.annotations.NullMarked;
