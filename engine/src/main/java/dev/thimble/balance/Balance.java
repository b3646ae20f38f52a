package dev.thimble.balance;

import dev.thimble.engine.jaintewari.PieceBags;
import dev.thimble.error.BadInputException;
import dev.thimble.error.BudgetException;
import dev.thimble.plan.Run;
import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import dev.thimble.spi.SeparatorKind;
import dev.thimble.store.Progress;
import dev.thimble.tape.Tape;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/**
 * Theorem 4 of Jain and Tewari, "Reachability in High Treewidth Graphs": streams out a binary
 * decomposition of depth O(log n), whose bags are at most six times as large as a separator. If the
 * separators are the tape's bags, it writes the tree of {@link PieceBags pieces}. With other
 * separators it follows the recursion of Section 3.
 *
 * <p>The PACE format wants the counts, the bags and the edges in that order, and there is no room
 * to store the tree, so it is walked three times.
 */
public final class Balance {
  private final Tape tape;
  private final BagWalk tree;
  private final Meter meter;
  private int bags;
  private int size;
  private int largest;

  private Balance(Tape tape, SeparatorKind separators, Account account, Meter meter) {
    this.tape = tape;
    this.meter = meter;
    account.count(this);
    account.variables(1, 1);
    tree =
        switch (separators) {
          case BAGS -> walkOf(new PieceBags(tape, account, meter));
          case GRID -> new RowBands(tape, account, meter);
          case CHORDAL -> new Binariser(tape, account, meter);
        };
  }

  private static BagWalk walkOf(PieceBags pieces) {
    return sink -> {
      for (int number = 1; number <= pieces.count(); number++) {
        pieces.moveTo(number);
        sink.accept(number, pieces.parent(), pieces::members);
      }
    };
  }

  /** Writes the lines of the file. It returns the finished run for its figures. */
  public static Run run(
      Tape tape, SeparatorKind separators, long budget, Consumer<String> lines, Progress progress) {
    if (separators == SeparatorKind.BAGS && !tape.decomposed()) {
      throw new BadInputException(
          "the tape has no tree decomposition to balance; import the graph without --order none,"
              + " or use --separators grid or chordal");
    }
    long bits =
        Account.measure(account -> new Balance(tape, separators, account, new Meter(progress)));
    if (bits > budget) {
      throw new BudgetException("balancing", bits, budget);
    }
    return Run.once(
        tape,
        "balance",
        budget,
        progress,
        (account, meter) -> {
          try (Account scratch = account.child("balancing")) {
            return new Balance(tape, separators, scratch, meter).write(lines);
          }
        });
  }

  private String write(Consumer<String> lines) {
    meter.begin("counting the bags", 0);
    long before = meter.steps();
    tree.walk(
        (number, parent, members) -> {
          bags = number;
          size = 0;
          members.accept(v -> size++);
          largest = Math.max(largest, size);
        });
    lines.accept("s td " + bags + " " + largest + " " + tape.vertices());
    meter.begin("writing the bags", 2 * (meter.steps() - before));
    tree.walk((number, parent, members) -> lines.accept(line(number, members)));
    tree.walk(
        (number, parent, members) -> {
          if (parent > 0) {
            lines.accept(parent + " " + number);
          }
        });
    return bags + " bags, width " + Math.max(0, largest - 1);
  }

  private String line(int number, Consumer<IntConsumer> members) {
    StringBuilder line = new StringBuilder("b ").append(number);
    members.accept(v -> line.append(' ').append(tape.sourceId(v) + 1));
    return line.toString();
  }
}
