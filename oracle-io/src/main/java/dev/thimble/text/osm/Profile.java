package dev.thimble.text.osm;

import dev.thimble.error.BadInputException;
import dev.thimble.text.osm.WayTags.OsmKey;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A means of travel, which decides which ways may be used and in which directions. */
enum Profile {
  CAR {
    @Override
    int directions(WayTags tags) {
      String highway = tags.first(OsmKey.HIGHWAY);
      String oneway = tags.first(OsmKey.ONEWAY);
      if (!ROADS.contains(highway)
          || tags.first(OsmKey.AREA).equals("yes")
          || BARRED.contains(
              tags.first(OsmKey.MOTORCAR, OsmKey.MOTOR_VEHICLE, OsmKey.VEHICLE, OsmKey.ACCESS))) {
        return CLOSED;
      }
      return switch (oneway) {
        case "reversible" -> CLOSED;
        case "yes", "true", "1" -> FORWARD;
        case "-1", "reverse" -> BACKWARD;
        case "no", "false", "0" -> BOTH;
        default ->
            highway.equals("motorway") || RINGS.contains(tags.first(OsmKey.JUNCTION))
                ? FORWARD
                : BOTH;
      };
    }
  },
  FOOT {
    @Override
    int directions(WayTags tags) {
      boolean closed =
          NO_FOOTWAYS.contains(tags.first(OsmKey.HIGHWAY))
              || BARRED.contains(tags.first(OsmKey.FOOT, OsmKey.ACCESS));
      return closed ? CLOSED : BOTH;
    }
  };

  // Directions along a way, as bits.
  static final int CLOSED = 0;
  static final int FORWARD = 1;
  static final int BACKWARD = 2;
  static final int BOTH = FORWARD | BACKWARD;

  private static final Set<String> ROADS =
      Set.of(
          "motorway",
          "motorway_link",
          "trunk",
          "trunk_link",
          "primary",
          "primary_link",
          "secondary",
          "secondary_link",
          "tertiary",
          "tertiary_link",
          "unclassified",
          "residential",
          "living_street",
          "service",
          "road");

  /**
   * The values of the highway tag that cannot be walked: none at all, motorways, and roads that are
   * not built yet or no longer exist.
   */
  private static final Set<String> NO_FOOTWAYS =
      Set.of(
          "",
          "no",
          "motorway",
          "motorway_link",
          "construction",
          "proposed",
          "planned",
          "abandoned",
          "razed",
          "demolished");

  private static final Set<String> BARRED = Set.of("no", "private");
  private static final Set<String> RINGS = Set.of("roundabout", "circular");

  /** The directions in which a way is open. */
  abstract int directions(WayTags tags);

  /** The profile that {@code --profile} names; null means a car. */
  static Profile named(@Nullable String name) {
    for (Profile profile : values()) {
      if (name == null || profile.name().equalsIgnoreCase(name)) {
        return profile;
      }
    }
    throw new BadInputException("there is no profile '" + name + "'; choose car or foot");
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
