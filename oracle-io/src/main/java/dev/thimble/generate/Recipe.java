package dev.thimble.generate;

import dev.thimble.decompose.Decomposer;
import dev.thimble.decompose.Order;
import dev.thimble.error.BadInputException;
import dev.thimble.graph.ArcList;
import dev.thimble.graph.EliminationOrder;
import dev.thimble.graph.Naming;
import dev.thimble.graph.SourceGraph;
import dev.thimble.store.AtomicFile;
import dev.thimble.store.DiskCheck;
import dev.thimble.store.Ints;
import dev.thimble.store.Progress;
import dev.thimble.store.Scratch;
import dev.thimble.tape.build.Stages;
import dev.thimble.tape.build.TapeWriter;
import dev.thimble.tape.format.Tapes;
import java.nio.file.Path;
import java.util.List;

/**
 * A generated graph; the same recipe always gives the same tape. Vertices are named 1 to n.
 *
 * @param width for {@code thin}, {@code bushy} and {@code chordal} only
 * @param oneWayPercent the share of edges that keep only one of their two arcs
 * @param negative whether to make some weights negative. They are shifted by random vertex
 *     potentials, so no cycle becomes negative
 */
public record Recipe(
    Family family, int vertices, int width, long seed, double oneWayPercent, boolean negative) {
  private static final int MAX_WIDTH = 4096;

  /** Checks the ranges. */
  public Recipe {
    if (vertices < 0 || vertices > SourceGraph.MAX_VERTICES) {
      throw new BadInputException(
          "--vertices must be from 0 to " + SourceGraph.MAX_VERTICES + ", not " + vertices);
    }
    if (width < 1 || width > MAX_WIDTH) {
      throw new BadInputException("--width must be from 1 to " + MAX_WIDTH + ", not " + width);
    }
    if (!(oneWayPercent >= 0 && oneWayPercent <= 100)) {
      throw new BadInputException("--one-way must be from 0 to 100, not " + oneWayPercent);
    }
  }

  /** Writes the tape in a fixed heap, with any scratch files in {@code scratchFolder}. */
  public void write(Path tape, Path scratchFolder, Progress overall) {
    Progress progress = new Stages(overall);
    AtomicFile.checkTarget(tape);
    if (ThinContent.suits(this)) {
      DiskCheck.requireTape(AtomicFile.folderOf(tape), vertices);
      Tapes.write(List.of(new ThinContent(this, progress)), new Naming.Numbers(1), tape, progress);
    } else {
      writeThroughScratch(tape, scratchFolder, progress);
    }
  }

  void writeThroughScratch(Path tape, Path scratchFolder, Progress progress) {
    try (Scratch scratch = new Scratch(scratchFolder)) {
      // Every family is connected, so it has at least a tree's edges.
      long arcs = (long) (Math.max(0, vertices - 1) * (2 - oneWayPercent / 100));
      new DiskCheck(scratchFolder, AtomicFile.folderOf(tape)).require(vertices, arcs, 0);
      ArcList list = new ArcList(scratch);
      Edges edges = new Edges(this, list::add, progress);
      SourceGraph graph = new SourceGraph(vertices, list, 1, 0);
      EliminationOrder order =
          switch (family) {
            case THIN, BUSHY -> ranked(PartialKTree.generate(this, edges, scratch));
            case GRID -> ranked(Grid.generate(vertices, edges, scratch));
            case SERIES_PARALLEL -> ranked(SeriesParallel.generate(this, edges, scratch));
            case CHORDAL -> ranked(Chordal.generate(this, edges, scratch));
            case PLANAR -> {
              Triangulation.generate(this, edges);
              yield Decomposer.choose(
                      graph, Order.DISSECTION, 0, Decomposer.ALL_THREADS, scratch, progress)
                  .order();
            }
          };
      TapeWriter.write(graph, order, tape, scratch, progress);
    }
  }

  private static EliminationOrder ranked(Ints rank) {
    return new EliminationOrder(rank, 0);
  }

  /** Writes the tape, with scratch files beside it. */
  public void write(Path tape) {
    write(tape, AtomicFile.folderOf(tape), Progress.NONE);
  }
}
