package dev.thimble.importer;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The faults and oddities that each format's own test does not meet. A ~ is the end of a line. */
class RareFormsTest extends ImportFixture {
  private String arcs(String format, String text) {
    use("--format " + format);
    return arcs(text.replace('~', '\n') + "\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          graphml | <osm/>                                              | give --format osm
          graphml | <graphml/>                                          | it has no <graph>
          graphml | <graphml><graph><locator/></graph></graphml>        | in another file
          graphml | <graphml><graph/><key id="weight"/></graphml>       | comes after the graph
          osm     | <graphml/>                                          | starts with <osm>
          osm     | <osm><node id="x" lat="1" lon="1"/></osm>           | must be a whole number
          gml     | Creator "me"                                        | it has no 'graph
          gml     | graph [ ] graph [ ]                                 | a second graph
          gml     | graph [ directed 2 ]                                | must be 0 or 1
          gml     | graph [ edge [ source 1 source 2 target 3 ] ]       | given twice
          dot     | tree { a -> b }                                     | 'digraph' or 'graph'
          dot     | digraph { a / b }                                   | starts no comment
          dot     | digraph { "a" + b }                                 | a + must be followed
          metis   | % only a comment                                    | it has no header
          metis   | 2 1 7~2~1                                           | format code
          metis   | 2 1 10~x 2~1 1                                      | must be a number
          mtx     | 2 2 1~1 2                                           | it must start with
          dimacs  | c only a comment                                    | no 'p' line and no arc
          pajek   | 1 2                                                 | expected '*Vertices N'
          gfa     | S\tx\t4\tACGT                                       | as in GFA 2
          gfa     | S\tx\tA~J\tx\t+\tx\t-\tfar                          | a jump's distance
          """)
  void aFaultIsNamed(String format, String text, String reason) {
    assertFails(() -> arcs(format, text), reason);
  }

  @Test
  void whatIsPassedOverGetsAWarning() {
    assertEquals("1>2:3", arcs("pajek", "*Vertices 2~*Arcs~1 2 3 [1-5]"));
    assertWarnedOnce("time intervals are ignored");
    arcs("gfa", "S\tx\tAC\tLN:i:5");
    assertWarnedOnce("LN says 5");
  }

  @Test
  void rareSpellingsAreRead() {
    assertEquals("a>b:2", arcs("csv", "a,b,2"));
    assertEquals("ab>c\\d:1", arcs("dot", "digraph { \"a\\~b\" -> \"c\\d\" }"));
    assertEquals(
        "1>2:1",
        arcs("gml", "graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 directed 1 ] ]"));
  }

  @Test
  void bigEndianUtf32IsRead() {
    assertEquals(
        "a>b:2", arcs(file("wide", "\ufeffa b 2\n".getBytes(Charset.forName("UTF-32BE")))));
  }
}
