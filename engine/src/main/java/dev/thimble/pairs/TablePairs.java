package dev.thimble.pairs;

import org.jspecify.annotations.Nullable;

/**
 * The pairs of a table, row by row, in constant memory: the targets are read again for each source.
 */
public final class TablePairs extends PairSource {
  private final VertexList.Reading sources;
  private final CheckedList targets;
  private VertexList.@Nullable Reading row;
  private int leftInRow;

  /** It closes the targets when it is closed itself. */
  public TablePairs(VertexList sources, CheckedList targets) {
    this.sources = sources.read();
    this.targets = targets;
  }

  @Override
  public boolean next() {
    while (leftInRow == 0 || row == null) {
      if (!sources.next()) {
        return false;
      }
      closeRow();
      row = targets.read();
      leftInRow = targets.size();
    }
    CheckedList.advance(row);
    leftInRow--;
    set(sources.vertex(), row.vertex(), bare(sources.bare(), row.bare()));
    return true;
  }

  @Override
  public boolean wouldWait() {
    return leftInRow == 0 && sources.wouldWait();
  }

  private void closeRow() {
    if (row != null) {
      row.close();
    }
  }

  @Override
  public void close() {
    try (sources;
        targets) {
      closeRow();
    }
  }
}
