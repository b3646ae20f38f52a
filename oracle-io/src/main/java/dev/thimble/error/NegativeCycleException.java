package dev.thimble.error;

/** The graph has a cycle of negative weight somewhere, so its distances are not defined. */
public final class NegativeCycleException extends ThimbleException {
  private static final long serialVersionUID = 1L;

  private final String vertex;

  /** Reports a negative cycle through the vertex of this name. */
  public NegativeCycleException(String vertex) {
    super(
        "the graph has a negative cycle through vertex "
            + vertex
            + ", so distances are not defined; correct the weights, import with --unweighted,"
            + " or ask for reach",
        null);
    this.vertex = vertex;
  }

  /** The name of a vertex on a negative cycle. */
  public String vertex() {
    return vertex;
  }
}
