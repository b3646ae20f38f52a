package dev.thimble.join.graph;

/** Takes a join graph's arcs. An end is a vertex of the first graph, or -k for Steiner vertex k. */
@FunctionalInterface
interface ArcSink {
  void arc(long from, long to);
}
