package dev.thimble.tape;

/**
 * Totals of a decomposition, from which an engine knows its space and time before it starts. The
 * sums are capped at {@link #HUGE}, so that a few of them can be added, or converted to bits,
 * without overflow.
 *
 * <p>During a bottom-up pass a bag is <em>open</em> from the visit of its first child until its own
 * visit. The fold keeps the open bags of odd levels on one stack and those of even levels on
 * another. Each stack total is the peak of the fuller stack.
 *
 * @param width the largest bag's size, less one
 * @param height the most bags on a path from a root to a leaf
 * @param fill the sum of the bags' sizes
 * @param work the sum of the squares of the bags' sizes
 * @param stackFrames the most open bags
 * @param stackRows the most members of open bags
 * @param stackEntries the greatest sum of the squared sizes of open bags
 * @param stackPairs the most pairs of members in the open bags of both stacks together, if a parent
 *     takes the place of its first child
 */
public record Shape(
    int width,
    int height,
    long fill,
    long work,
    int stackFrames,
    long stackRows,
    long stackEntries,
    long stackPairs) {
  /** More entries than any machine holds. */
  public static final long HUGE = 1L << 50;
}
