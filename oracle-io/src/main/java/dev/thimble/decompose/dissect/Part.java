package dev.thimble.decompose.dissect;

/**
 * A range of the order that is still to be dissected. Its neighbours, its <em>halo</em>, all lie in
 * separators at later places. Its widest bag will be about its halo and its own separator together.
 *
 * @param connected false if it may be several parts side by side, which still have to be told apart
 * @param allowance how many edge ends may be read for each of its vertices, in it and in its parts
 */
record Part(int first, int count, boolean connected, double allowance) {
  /** A measure of the work that is left, for the progress bar. It grows as count × log(count). */
  long effort() {
    return count * (long) Math.ceil(16 * Math.log(count));
  }
}
