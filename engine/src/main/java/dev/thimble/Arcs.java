package dev.thimble;

import dev.thimble.store.Progress;
import dev.thimble.text.collect.ArcFeed;
import dev.thimble.text.scan.Field;
import dev.thimble.text.scan.Origin;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Takes a program's own arcs one at a time, for {@link Source#ofArcs}, and streams them to disk. It
 * can be used only during the call that it is given to. Threads may share it.
 *
 * <p>A name is any text of one line, with no tab. Of several arcs between the same two vertices an
 * import keeps the lightest, and {@link Graph#reweight} the last. Each method throws a {@link
 * dev.thimble.error.BadInputException} for a name or a weight that is not allowed.
 */
public final class Arcs {
  private final Progress progress;
  private ArcFeed.@Nullable Taker taker;
  private long calls;

  private Arcs(Progress progress) {
    this.progress = progress;
  }

  /** A vertex, which need have no arc. */
  public synchronized void vertex(String name) {
    next().vertex(name(name));
  }

  /** An arc. Its ends become vertices. */
  public void add(String from, String to, long weight) {
    add(from, to, Long.toString(weight));
  }

  /**
   * The same with the decimals that {@link Double#toString} prints. A weight of {@link
   * Double#POSITIVE_INFINITY} stands for no arc, and so closes one.
   */
  public void add(String from, String to, double weight) {
    add(from, to, Double.toString(weight));
  }

  /** The same with exact decimals. */
  public void add(String from, String to, BigDecimal weight) {
    add(from, to, weight.toString());
  }

  private synchronized void add(String from, String to, String weight) {
    next().arc(name(from), name(to), Field.of(weight));
  }

  private static Field name(String name) {
    return Field.of(Objects.requireNonNull(name, "name"));
  }

  private ArcFeed.Taker next() {
    if (taker == null) {
      throw new IllegalStateException(
          "arcs can be added only during the call that got this object");
    }
    progress.every("reading", calls++, 0);
    return taker;
  }

  private synchronized void passTo(ArcFeed.@Nullable Taker next) {
    taker = next;
  }

  /** A program as the importer reads it. Messages count its calls as they would a file's lines. */
  static ArcFeed feed(Consumer<Arcs> program, Progress progress) {
    return new Arcs(progress).new Calls(program);
  }

  private final class Calls implements ArcFeed, Origin {
    private final Consumer<Arcs> program;

    Calls(Consumer<Arcs> program) {
      this.program = program;
    }

    @Override
    public void feed(Taker first) {
      passTo(first);
      try {
        program.accept(Arcs.this);
      } finally {
        // The taker's scratch is about to be unmapped.
        passTo(null);
      }
    }

    @Override
    public Origin origin() {
      return this;
    }

    @Override
    public Progress progress() {
      return progress;
    }

    @Override
    public String name() {
      return "the program's arcs";
    }

    @Override
    public long line() {
      return calls;
    }

    @Override
    public String where() {
      return name() + ", call " + calls;
    }
  }
}
