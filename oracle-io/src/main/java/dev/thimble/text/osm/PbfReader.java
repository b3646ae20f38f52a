package dev.thimble.text.osm;

import dev.thimble.store.Ints;
import dev.thimble.store.Scratch;
import dev.thimble.text.scan.Field;
import dev.thimble.text.scan.Tokenizer;
import java.util.Set;

/** Reads OpenStreetMap's PBF. The numbers of the fields are those of osmformat.proto. */
final class PbfReader {
  private static final Set<String> KNOWN_FEATURES =
      Set.of("osmschema-v0.6", "densenodes", "locationsonways");
  private static final int NANODEGREES_PER_UNIT = 100;

  // HeaderBlock
  private static final int REQUIRED_FEATURE = 4;

  // PrimitiveBlock
  private static final int STRING_TABLE = 1;
  private static final int GROUP = 2;
  private static final int GRANULARITY = 17;
  private static final int LATITUDE_OFFSET = 19;
  private static final int LONGITUDE_OFFSET = 20;

  // StringTable
  private static final int STRING = 1;

  // PrimitiveGroup
  private static final int NODE = 1;
  private static final int DENSE_NODES = 2;
  private static final int WAY = 3;

  // Node and DenseNodes
  private static final int ID = 1;
  private static final int LATITUDE = 8;
  private static final int LONGITUDE = 9;

  // Way
  private static final int KEYS = 2;
  private static final int VALUES = 3;
  private static final int NODE_IDS = 8;
  private static final int WAY_LATITUDES = 9;
  private static final int WAY_LONGITUDES = 10;

  private final Tokenizer in;
  private final Extract extract;

  /** Where each of the block's strings starts and ends. A block may have millions. */
  private final Ints strings;

  private byte[] stringBytes = {};
  private long granularity;
  private long latitudeOffset;
  private long longitudeOffset;

  PbfReader(Tokenizer in, Extract extract, Scratch scratch) {
    this.in = in;
    this.extract = extract;
    strings = scratch.ints(0);
  }

  void read() {
    PbfBlocks blocks = new PbfBlocks(in);
    try (blocks;
        strings) {
      while (blocks.next()) {
        switch (blocks.type()) {
          case "OSMHeader" -> checkFeatures(blocks.content());
          case "OSMData" -> readBlock(blocks.content());
          default ->
              throw new ProtoMessage.Malformed("its type is " + Field.of(blocks.type()).quoted());
        }
      }
    } catch (ProtoMessage.Malformed e) {
      throw in.fileError(
          "the block at byte "
              + blocks.start()
              + " is damaged ("
              + e.getMessage()
              + "); fetch the file again");
    }
  }

  private void checkFeatures(ProtoMessage header) {
    while (header.next(REQUIRED_FEATURE)) {
      Field feature = header.bytes();
      if (feature.is("historicalinformation")) {
        throw in.fileError("it holds the map's history; keep one date with osmium time-filter");
      }
      if (KNOWN_FEATURES.stream().noneMatch(feature::is)) {
        throw in.fileError(
            "it needs the feature "
                + feature.quoted()
                + ", which is not read; write it again with osmium cat");
      }
    }
  }

  /**
   * Reads a block in two passes, because the scale of its positions is stored after the groups that
   * need it.
   */
  private void readBlock(ProtoMessage block) {
    ProtoMessage groups = block.rest();
    strings.resize(0);
    granularity = NANODEGREES_PER_UNIT;
    latitudeOffset = 0;
    longitudeOffset = 0;
    while (block.next()) {
      switch (block.field()) {
        case STRING_TABLE -> readStrings(block.message());
        case GRANULARITY -> granularity = block.number();
        case LATITUDE_OFFSET -> latitudeOffset = block.number();
        case LONGITUDE_OFFSET -> longitudeOffset = block.number();
        default -> {}
      }
    }
    while (groups.next(GROUP)) {
      for (ProtoMessage group = groups.message(); group.next(); ) {
        switch (group.field()) {
          case NODE, DENSE_NODES -> readNodes(group.message());
          case WAY -> readWay(group.message());
          default -> {}
        }
      }
    }
    // Let go of this block's buffer, since the next block may need that heap.
    stringBytes = new byte[0];
  }

  private void readStrings(ProtoMessage table) {
    while (table.next(STRING)) {
      Field string = table.bytes();
      stringBytes = string.bytes;
      strings.append(string.start);
      strings.append(string.end);
    }
  }

  private Field string(long index) {
    if (index < 0 || index >= strings.size() / 2) {
      throw new ProtoMessage.Malformed("a tag is not in its table of strings");
    }
    return new Field().set(stringBytes, strings.get(2 * index), strings.get(2 * index + 1));
  }

  /** Reads a dense list of nodes, or a single node, which is coded like a list of one. */
  private void readNodes(ProtoMessage nodes) {
    ProtoMessage.Numbers latitudes = nodes.numbers(LATITUDE);
    ProtoMessage.Numbers longitudes = nodes.numbers(LONGITUDE);
    for (ProtoMessage.Numbers ids = nodes.numbers(ID); ids.hasNext(); ) {
      addNode(ids.nextSum(), latitudes.nextSum(), longitudes.nextSum(), false);
    }
  }

  private void readWay(ProtoMessage way) {
    ProtoMessage.Numbers values = way.numbers(VALUES);
    for (ProtoMessage.Numbers keys = way.numbers(KEYS); keys.hasNext(); ) {
      extract.tags().put(string(keys.next()), string(values.next()));
    }
    if (extract.isOpen()) {
      ProtoMessage.Numbers latitudes = way.numbers(WAY_LATITUDES);
      ProtoMessage.Numbers longitudes = way.numbers(WAY_LONGITUDES);
      for (ProtoMessage.Numbers ids = way.numbers(NODE_IDS); ids.hasNext(); ) {
        long id = ids.nextSum();
        extract.addWayNode(id);
        if (latitudes.hasNext()) {
          addNode(id, latitudes.nextSum(), longitudes.nextSum(), true);
        }
      }
    }
    extract.endWay();
  }

  /**
   * Adds a node. Where a way carries its nodes' positions, osmium gives a node that it could not
   * find the largest possible position, and such a node is left out.
   */
  private void addNode(long id, long latitude, long longitude, boolean onWay) {
    long north = units(latitude, latitudeOffset);
    if (!onWay || north != Integer.MAX_VALUE) {
      extract.nodes().add(id, north, units(longitude, longitudeOffset));
    }
  }

  private long units(long coded, long offset) {
    return Math.round(((double) coded * granularity + offset) / NANODEGREES_PER_UNIT);
  }
}
