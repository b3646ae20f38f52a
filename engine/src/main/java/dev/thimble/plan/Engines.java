package dev.thimble.plan;

import dev.thimble.engine.jaintewari.JainTewariEngine;
import dev.thimble.engine.jaintewari.LiteralEngine;
import dev.thimble.engine.labels.LabelEngine;
import dev.thimble.engine.lowspdis.LowSpDisEngine;
import dev.thimble.engine.search.SearchEngine;
import dev.thimble.engine.seriesparallel.SeriesParallelEngine;
import dev.thimble.engine.shortcuts.ShortcutsEngine;
import dev.thimble.engine.stream.StreamEngine;
import dev.thimble.engine.summary.SummaryEngine;
import dev.thimble.engine.toprows.TopRowsEngine;
import dev.thimble.error.BadInputException;
import dev.thimble.spi.Engine;
import java.util.ArrayList;
import java.util.List;

/** Every engine, from the least space to the most. */
public final class Engines {
  /** The name that leaves the choice to the {@link Planner}. */
  public static final String AUTO = "auto";

  private Engines() {}

  /** All of them. */
  public static List<Engine> all() {
    return List.of(
        new JainTewariEngine(),
        new LiteralEngine(),
        new StreamEngine(),
        new SummaryEngine(),
        new EitherTree(new TopRowsEngine()),
        new LowSpDisEngine(),
        new ShortcutsEngine(),
        new SearchEngine(),
        new SeriesParallelEngine(),
        new EitherTree(LabelEngine.hierarchy()),
        new EitherTree(LabelEngine.labels()));
  }

  static boolean has(String name) {
    return all().stream().anyMatch(engine -> engine.name().equals(name));
  }

  /** The engine of this name. */
  public static Engine named(String name) {
    List<String> names = new ArrayList<>(List.of(AUTO));
    for (Engine engine : all()) {
      if (engine.name().equalsIgnoreCase(name)) {
        return engine;
      }
      names.add(engine.name());
    }
    throw new BadInputException(
        "there is no engine '" + name + "'; choose one of " + String.join(", ", names));
  }
}
