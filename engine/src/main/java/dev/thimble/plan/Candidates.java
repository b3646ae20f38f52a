package dev.thimble.plan;

import dev.thimble.error.BadInputException;
import dev.thimble.error.UnusableFileException;
import dev.thimble.spi.Engine;
import dev.thimble.spi.IndexReader;
import dev.thimble.spi.Problem;
import dev.thimble.spi.Request;
import dev.thimble.spi.SavingEngine;
import dev.thimble.tape.Tape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Which engines may serve a request, and what to tell a user who asks for one that may not. */
public final class Candidates {
  private Candidates() {}

  /** The named engine, or all that {@code auto} may choose among. */
  static List<Engine> of(Tape tape, String engine, Request request) {
    if (!Engines.AUTO.equalsIgnoreCase(engine)) {
      check(tape, Engines.named(engine), request, "try --engine auto");
      return List.of(Engines.named(engine));
    }
    List<Engine> suited = new ArrayList<>();
    for (Engine candidate : Engines.all()) {
      if (candidate.automatic() && objection(tape, candidate, request).isEmpty()) {
        suited.add(candidate);
      }
    }
    if (suited.isEmpty()) {
      // The engine that the request's parameters point to says what is in the way.
      Engine meant = Engines.named(request.separators().isPresent() ? "jain-tewari" : "summary");
      check(tape, meant, request, "leave out --separators, --epsilon and --lambda");
    }
    return suited;
  }

  /** Those of them whose index can be saved. */
  static List<Engine> saving(Tape tape, String engine, Request request) {
    List<Engine> engines = new ArrayList<>(of(tape, engine, request));
    engines.removeIf(candidate -> !(candidate instanceof SavingEngine));
    if (engines.isEmpty() && !tape.decomposed()) {
      throw new BadInputException(
          "every index needs a tree decomposition; import the graph without --order none");
    } else if (engines.isEmpty() && request.separators().isPresent()) {
      throw new BadInputException("jain-tewari has no index to save; leave out --separators");
    } else if (engines.isEmpty()) {
      throw new BadInputException(
          "the engine " + engine + " has no index to save; try --engine auto");
    }
    return engines;
  }

  /** The engine that saved an index. */
  static SavingEngine restoring(Tape tape, String engine, Request request, IndexReader saved) {
    if (saved.problem() == Problem.REACH && request.problem() == Problem.DISTANCE) {
      throw new BadInputException("the index was built for reach; build one with --for distance");
    } else if (!Engines.AUTO.equalsIgnoreCase(engine) && !engine.equalsIgnoreCase(saved.engine())) {
      throw new BadInputException(
          "the index is of the engine "
              + saved.engine()
              + ", not "
              + engine
              + "; leave out --engine");
    } else if (request.epsilon().isPresent()) {
      throw new BadInputException("a saved index has its size already; leave out --epsilon");
    }
    if (!Engines.has(saved.engine())
        || !(Engines.named(saved.engine()) instanceof SavingEngine maker)) {
      throw new UnusableFileException(
          UnusableFileException.Reason.TOO_NEW,
          "the index is too new: expected an engine of this release, but found "
              + saved.engine()
              + "; upgrade Thimble, or build it again with thimble index",
          null);
    }
    check(tape, maker, request.withProblem(saved.problem()), "leave out --index");
    return maker;
  }

  private static void check(Tape tape, Engine engine, Request request, String wayOut) {
    Optional<String> objection = objection(tape, engine, request);
    if (objection.isPresent()) {
      throw new BadInputException(
          "the engine " + engine.name() + " cannot do this: " + objection.get() + "; " + wayOut);
    }
  }

  /** Why no budget would let an engine serve the request; empty if one would. */
  public static Optional<String> objection(Tape tape, Engine engine, Request request) {
    if (!engine.serves(request.problem())) {
      return Optional.of("it does not answer " + request.problem());
    } else if (!tape.decomposed() && engine.needsDecomposition(request)) {
      return Optional.of(
          "it needs a tree decomposition"
              + (engine.takesSeparators() ? " or --separators grid or chordal" : "")
              + ", and the tape was imported with --order none");
    }
    return engine.objection(tape, request).or(() -> unused(engine, request));
  }

  /** A parameter of the request that the engine would ignore. */
  static Optional<String> unused(Engine engine, Request request) {
    if (request.epsilon().isPresent() && !engine.takesEpsilon()) {
      return Optional.of("it has no epsilon");
    } else if (request.separators().isPresent() && !engine.takesSeparators()) {
      return Optional.of("it has no choice of separators");
    }
    return request.lambda().isPresent() && !engine.takesLambda()
        ? Optional.of("it has no lambda")
        : Optional.empty();
  }
}
