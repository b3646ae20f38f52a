package dev.thimble.tape;

/** Turns the names in queries into vertices, and back. */
public interface Vocabulary {
  /**
   * The vertex of this name.
   *
   * @throws dev.thimble.error.BadInputException if there is none
   */
  int requireVertex(String name);

  /** The name of a vertex. */
  String name(int v);
}
