/** Internal: the separator recursion of Section 3 of Jain and Tewari, as printed. */
@NullMarked
package dev.thimble.balance;

import org.jspecify.annotations.NullMarked;
