package dev.thimble.text.collect;

import dev.thimble.text.scan.Decimal;
import dev.thimble.text.scan.Field;
import dev.thimble.text.scan.Tokenizer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Picks each edge's weight from its named attributes. If no edge has the one that is wanted, it
 * tells the user which other attributes hold numbers.
 */
public final class WeightAttribute {
  private static final int NONE = Integer.MAX_VALUE;
  private static final int MAX_LISTED = 8;

  private final Tokenizer in;
  private final GraphBuilder graph;
  private final List<String> wanted;
  private final Set<String> others = new LinkedHashSet<>();
  private final Field value = new Field();
  private final Decimal trial = new Decimal();
  private int rank = NONE;
  private long line;
  private boolean found;

  /** For a format whose weights have the {@code usual} names, the likeliest first. */
  public WeightAttribute(Tokenizer in, GraphBuilder graph, String... usual) {
    this.in = in;
    this.graph = graph;
    String chosen = graph.options().weight();
    wanted = chosen == null ? List.of(usual) : List.of(chosen);
  }

  /** Whether an attribute of this name may be the weight. */
  public boolean wants(String name) {
    return rankOf(name) != NONE;
  }

  /**
   * How well a name matches; lower is better. An earlier wanted name beats a later one, and a match
   * in the same letter case beats one in another case.
   */
  private int rankOf(String name) {
    for (int i = 0; i < wanted.size(); i++) {
      if (wanted.get(i).equalsIgnoreCase(name)) {
        return 2 * i + (wanted.get(i).equals(name) ? 0 : 1);
      }
    }
    return NONE;
  }

  /**
   * Considers an attribute of the current edge as its weight. If two have the same name, the later
   * one counts.
   */
  public void offer(String name, Field text) {
    int offered = rankOf(name);
    if (offered != NONE && offered <= rank) {
      rank = offered;
      value.copy(text);
      line = in.line();
      found = true;
    } else if (!found && others.size() < MAX_LISTED && trial.parse(text, false)) {
      others.add(Field.of(name).quoted());
    }
  }

  /** Whether a weight has been offered since the last {@link #take}. */
  public boolean isOffered() {
    return rank != NONE;
  }

  /** The weight that was offered since the last call, or {@code otherwise} if there was none. */
  public @Nullable Decimal take(@Nullable Decimal otherwise) {
    if (rank == NONE) {
      return otherwise;
    }
    rank = NONE;
    long current = in.line();
    in.setLine(line);
    Decimal weight = value.isEmpty() ? null : graph.weight(value, false);
    in.setLine(current);
    return weight == null ? null : weight.copy();
  }

  /**
   * Fails if no edge had the attribute that the user chose. If no edge had the usual attribute, it
   * warns of any others that hold numbers.
   */
  public void finish() {
    String missing = "no edge has the attribute '" + wanted.get(0) + "'";
    String choice = "--weight can choose " + String.join(", ", others);
    if (!found && graph.options().weight() != null && graph.arcs().size() > 0) {
      throw in.fileError(missing + "; " + (others.isEmpty() ? "leave out --weight" : choice));
    }
    if (!found && !others.isEmpty() && !graph.ignoresWeights()) {
      graph.warn(missing + ", so every arc weighs 1; " + choice + ", and --unweighted none");
    }
  }
}
