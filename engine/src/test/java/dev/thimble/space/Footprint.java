package dev.thimble.space;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import dev.thimble.engine.Walks;
import dev.thimble.plan.Run;
import dev.thimble.spi.Engine;
import dev.thimble.spi.Plan;
import dev.thimble.spi.Request;
import dev.thimble.store.Progress;
import dev.thimble.tape.Tape;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Field;
import org.openjdk.jol.info.GraphStats;

/**
 * The bytes of a run that the accountant did not see, by two measures that are independent of it.
 *
 * @param live what JOL finds reachable from the run, less what the accountant holds
 * @param allocated what the thread allocated, less all that the accountant ever granted
 */
public record Footprint(long live, long allocated) {
  /** Array headers and accounts of a few more levels, but not a bit a vertex: that is 4,500. */
  private static final long GROWTH = 3072;

  private static final long OVERHEAD = 16 << 10;

  /** Checks that what is uncounted is small, and no larger on a graph ten times the size. */
  public static void assertHonest(Engine engine, Request request, Tape small, Tape large) {
    measure(engine, request, large);
    Footprint before = measure(engine, request, small);
    Footprint after = measure(engine, request, large);
    String what = engine.name() + " " + request.problem() + ": " + before + ", then " + after;
    assertTrue(after.live < before.live + GROWTH && after.live < OVERHEAD, what);
    assertTrue(after.allocated < before.allocated + GROWTH && after.allocated < OVERHEAD, what);
  }

  /** The open file and its memory are set aside meanwhile, since they lead to most of the JVM's. */
  private static long sizeBeside(Tape tape, Run run) {
    Object mapping = swap(tape.file(), "mapping", null);
    Object region = swap(mapping, "region", null);
    Object content = swap(tape.file(), "content", null);
    Object file = swap(content, "file", null);
    try {
      return GraphStats.parseInstance(run, tape).totalSize()
          - GraphStats.parseInstance(tape).totalSize();
    } finally {
      swap(content, "file", file);
      swap(tape.file(), "content", content);
      swap(mapping, "region", region);
      swap(tape.file(), "mapping", mapping);
    }
  }

  private static Object swap(Object owner, String name, Object value) {
    try {
      Field field = owner.getClass().getDeclaredField(name);
      field.setAccessible(true);
      Object before = field.get(owner);
      field.set(owner, value);
      return before;
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name, e);
    }
  }

  static Footprint measure(Engine engine, Request request, Tape tape) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Plan plan = engine.plan(tape, request);
    Accountant accountant = new Accountant(plan.bits());
    long start = threads.getCurrentThreadAllocatedBytes();
    try (Run run = new Run(tape, plan, accountant, Progress.NONE)) {

      for (int i = 1; i <= 4; i++) {
        int from = tape.vertices() * i / 5;
        int to = tape.vertices() / (i + 1);
        Walks.ask(run, from, to, (v, distance) -> {});
      }
      long allocated = threads.getCurrentThreadAllocatedBytes() - start;
      long live = sizeBeside(tape, run);
      return new Footprint(live - accountant.held() / 8, allocated - accountant.granted() / 8);
    }
  }
}
