package dev.thimble.text.osm;

import dev.thimble.text.scan.Field;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;

/** The tags of one way that decide who may use it. One object is reused for all ways. */
final class WayTags {
  /** The keys that some {@link Profile} reads. */
  enum OsmKey {
    HIGHWAY,
    AREA,
    ONEWAY,
    JUNCTION,
    MOTORCAR,
    MOTOR_VEHICLE,
    VEHICLE,
    FOOT,
    ACCESS;

    private final String text = name().toLowerCase(Locale.ROOT);
  }

  private static final OsmKey[] KEYS = OsmKey.values();

  /** Longer than any value that a profile knows. */
  private static final int MAX_VALUE_BYTES = 64;

  private final Map<OsmKey, String> values = new EnumMap<>(OsmKey.class);

  void clear() {
    values.clear();
  }

  /** Keeps a tag if its key matters. */
  void put(Field key, Field value) {
    for (OsmKey known : KEYS) {
      if (key.is(known.text)) {
        values.put(
            known,
            value.length() > MAX_VALUE_BYTES ? "?" : value.text().strip().toLowerCase(Locale.ROOT));
      }
    }
  }

  /** The value, in lower case, of the first of these keys that the way has; else empty. */
  String first(OsmKey... keys) {
    for (OsmKey key : keys) {
      String value = values.get(key);
      if (value != null) {
        return value;
      }
    }
    return "";
  }
}
