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

  /**
   * The name of a vertex as the query spelled it: without its strand if the query's name was {@link
   * #isBare bare}.
   */
  default String name(int v, boolean bare) {
    String name = name(v);
    return bare ? name.substring(0, name.length() - 1) : name;
  }

  /** Whether v was asked for by a segment's name alone, which stands for its + strand. */
  default boolean isBare(String asked, int v) {
    return name(v).length() > asked.length();
  }

  /** The place of v in the source's order of vertices, from 0. */
  int sourceId(int v);

  /**
   * The vertex at this place in the source's order.
   *
   * @throws dev.thimble.error.BadInputException if there is none
   */
  int requireId(int id);
}
