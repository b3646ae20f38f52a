package dev.thimble.tape;

import dev.thimble.io.Column;
import dev.thimble.io.Frame;

/** Translates between a tape's vertex numbers and the source's. */
final class Names {
  private final int vertices;
  private final long firstNumber;
  private final Column sourceIds;
  private final Column tapeIds;

  Names(Frame frame) {
    vertices = (int) frame.fact(Fact.VERTICES.place());
    firstNumber = frame.fact(Fact.FIRST_NUMBER.place());
    sourceIds = frame.column(Section.SOURCE_ID.place());
    tapeIds = frame.column(Section.TAPE_ID.place());
  }

  int sourceId(int v) {
    return sourceIds.size() == 0 ? v : sourceIds.getInt(v);
  }

  int tapeId(int sourceId) {
    return tapeIds.size() == 0 ? sourceId : tapeIds.getInt(sourceId);
  }

  String name(int v) {
    return Long.toString(firstNumber + sourceId(v));
  }

  int vertex(String name) {
    try {
      long number = Long.parseLong(name);
      return number < firstNumber || number - firstNumber >= vertices
          ? -1
          : tapeId((int) (number - firstNumber));
    } catch (NumberFormatException notANumber) {
      return -1;
    }
  }

  String describe() {
    return vertices == 0
        ? "it has no vertices"
        : "its vertices are " + firstNumber + " to " + (firstNumber + vertices - 1);
  }
}
