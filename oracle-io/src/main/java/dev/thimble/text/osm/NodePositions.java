package dev.thimble.text.osm;

import dev.thimble.store.Longs;
import dev.thimble.store.Scratch;
import dev.thimble.text.scan.Tokenizer;
import it.unimi.dsi.fastutil.BigArrays;

/**
 * Where each node of an extract lies, in scratch: 16 bytes a node. A position is in OpenStreetMap's
 * own units, 10^-7 degrees, with the latitude in the high half.
 */
final class NodePositions implements AutoCloseable {
  static final long UNITS_PER_DEGREE = 10_000_000;

  private static final double EARTH_RADIUS_CENTIMETRES = 637_100_880;
  private static final double RADIANS_PER_UNIT = Math.PI / 180 / UNITS_PER_DEGREE;

  /** How far from the last node found {@link #find} looks before it searches all the nodes. */
  private static final int MAX_NEARBY = 64;

  private final Tokenizer in;
  private final Longs ids;
  private final Longs positions;
  private boolean sorted = true;
  private long lastFound;

  NodePositions(Tokenizer in, Scratch scratch) {
    this.in = in;
    ids = scratch.longs(0);
    positions = scratch.longs(0);
  }

  void add(long id, long latitude, long longitude) {
    if (latitude < -90 * UNITS_PER_DEGREE
        || latitude > 90 * UNITS_PER_DEGREE
        || longitude < -180 * UNITS_PER_DEGREE
        || longitude > 180 * UNITS_PER_DEGREE) {
      throw in.error(
          "node "
              + id
              + " does not lie on the globe; give degrees of latitude and longitude, or fetch the"
              + " file again");
    }
    sorted &= size() == 0 || ids.get(size() - 1) < id;
    ids.append(id);
    positions.append(latitude << Integer.SIZE | (longitude & 0xffffffffL));
  }

  long size() {
    return ids.size();
  }

  long id(long node) {
    return ids.get(node);
  }

  long position(long node) {
    return positions.get(node);
  }

  /**
   * The index that the node with this id would have if the sorted ids were evenly spread. It is
   * enough to tell which ids lie close together.
   */
  long estimate(long id) {
    double share = ((double) id - (double) id(0)) / ((double) id(size() - 1) - (double) id(0) + 1);
    return Math.max(0, Math.min(size() - 1, (long) (share * (double) size())));
  }

  /** Puts the nodes in the order of their ids, as most extracts have them already. */
  void sort() {
    if (sorted) {
      return;
    }
    BigArrays.quickSort(
        0,
        size(),
        (a, b) -> Long.compare(ids.get(a), ids.get(b)),
        (a, b) -> {
          swap(ids, a, b);
          swap(positions, a, b);
        });
    long kept = 1;
    for (long node = 1; node < size(); node++) {
      if (ids.get(node) != ids.get(kept - 1)) {
        ids.set(kept, ids.get(node));
        positions.set(kept++, positions.get(node));
      } else if (positions.get(node) != positions.get(kept - 1)) {
        throw in.fileError(
            "node "
                + ids.get(node)
                + " lies in two places, as in a history or in extracts of different dates; keep one"
                + " version with osmium time-filter");
      }
    }
    ids.resize(kept);
  }

  private static void swap(Longs array, long a, long b) {
    long held = array.get(a);
    array.set(a, array.get(b));
    array.set(b, held);
  }

  /**
   * The index of the node with this id, or -1. The nodes of a way tend to have close ids, so it
   * looks near the last node found first.
   */
  long find(long id) {
    long low = 0;
    long high = size() - 1;
    if (high < 0) {
      return -1;
    }
    boolean above = ids.get(lastFound) < id;
    for (long distance = 1; distance <= MAX_NEARBY; distance *= 8) {
      long probe = above ? Math.min(lastFound + distance, high) : Math.max(lastFound - distance, 0);
      if (above == (ids.get(probe) >= id) || ids.get(probe) == id) {
        low = Math.min(probe, lastFound);
        high = Math.max(probe, lastFound);
        break;
      }
    }
    while (low < high) {
      long middle = (low + high) >>> 1;
      if (ids.get(middle) < id) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    lastFound = low;
    return ids.get(low) == id ? low : -1;
  }

  /**
   * The haversine distance between two positions. {@link StrictMath} makes it the same on every
   * machine.
   */
  static long centimetres(long a, long b) {
    double across = haversine((a >> Integer.SIZE) - (b >> Integer.SIZE));
    double along = haversine((long) (int) a - (int) b) * (cosLatitude(a) * cosLatitude(b));
    return Math.round(
        2 * EARTH_RADIUS_CENTIMETRES * StrictMath.asin(Math.sqrt(Math.min(across + along, 1))));
  }

  private static double haversine(long angle) {
    double sine = StrictMath.sin(RADIANS_PER_UNIT / 2 * (double) angle);
    return sine * sine;
  }

  private static double cosLatitude(long position) {
    return StrictMath.cos(RADIANS_PER_UNIT * (int) (position >> Integer.SIZE));
  }

  @Override
  public void close() {
    ids.close();
    positions.close();
  }
}
