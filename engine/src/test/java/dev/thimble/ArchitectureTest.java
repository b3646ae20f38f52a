package dev.thimble;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.thimble.join.TwoGraphs;
import dev.thimble.join.graph.JoinFile;
import dev.thimble.space.LoopVariables;
import dev.thimble.store.MappedColumn;
import java.nio.channels.Channels;
import java.nio.channels.WritableByteChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.thimble");

  /** Every package of the product, under dev.thimble. The public API is "". */
  private static final List<String> ORDER =
      List.of(
          "cli",
          "",
          "join",
          "join.report",
          "join.graph",
          "join.cover",
          "join.planar",
          "join.input",
          "balance",
          "plan",
          "pairs",
          "engine.toprows",
          "engine.summary",
          "engine.lowspdis",
          "engine.shortcuts",
          "engine.seriesparallel",
          "engine.labels",
          "engine.stream",
          "engine.search",
          "engine.jaintewari",
          "separator",
          "partition",
          "partition.shortcuts",
          "sweep",
          "fold",
          "counted",
          "spi",
          "space",
          "importer",
          "generate",
          "text.format",
          "text.table",
          "text.osm",
          "text.collect",
          "text.scan",
          "tape.build",
          "decompose",
          "decompose.dissect",
          "tape.format",
          "tape",
          "graph",
          "store",
          "error");

  /** The join, balancing, the engines, and all that the engines share above the accountant. */
  private static final String[] COUNTED =
      Stream.concat(
              ORDER.subList(ORDER.indexOf("join"), ORDER.indexOf("balance") + 1).stream(),
              ORDER.subList(ORDER.indexOf("pairs") + 1, ORDER.indexOf("spi")).stream())
          .map(name -> "dev.thimble." + name)
          .toArray(String[]::new);

  @Test
  void aPackageUsesOnlyThoseAfterIt() {
    for (JavaClass type : CLASSES) {
      for (Dependency use : type.getDirectDependenciesFromSelf()) {
        JavaClass target = use.getTargetClass().getBaseComponentType();
        if (target.getName().startsWith("dev.thimble.")) {
          assertTrue(place(type) <= place(target), use.getDescription());
        }
      }
    }
  }

  private static int place(JavaClass type) {
    int place = ORDER.indexOf(type.getPackageName().replaceFirst("dev.thimble.?", ""));
    assertTrue(place >= 0, "give " + type.getPackageName() + " its place in the order");
    return place;
  }

  @Test
  void enginesReadNothingOfTheTapesFile() {
    noClasses()
        .that()
        .resideInAnyPackage(COUNTED)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("dev.thimble.tape.format", "dev.thimble.tape.build")
        .orShould()
        .dependOnClassesThat()
        .belongToAnyOf(MappedColumn.class)
        .check(CLASSES);
  }

  @Test
  void enginesHaveNoWayRoundTheAccountant() {
    noClasses()
        .that()
        .resideInAnyPackage(COUNTED)
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            ".*\\.Scratch|java\\.util\\.(.*Map|.*Set|.*Queue|.*Deque)|it\\.unimi\\..*(List|Map|Set|Queue)")
        .check(CLASSES);
  }

  /**
   * A file or a buffer would be memory that no account sees. The one exception is the join's
   * output: JoinFile streams it to a channel that it cannot read, and TwoGraphs hands JoinFile the
   * path.
   */
  @Test
  void enginesUseNoFileButTheJoinsOutput() {
    Map<String, List<Class<?>>> allowed =
        Map.of(
            JoinFile.class.getName(),
            List.of(
                Path.class,
                Channels.class,
                WritableByteChannel.class,
                Charset.class,
                StandardCharsets.class),
            TwoGraphs.class.getName(),
            List.of(Path.class));
    for (JavaClass type : CLASSES.that(resideInAnyPackage(COUNTED))) {
      for (Dependency use : type.getDirectDependenciesFromSelf()) {
        JavaClass target = use.getTargetClass().getBaseComponentType();
        if (target.getName().startsWith("java.nio.")) {
          assertTrue(
              allowed.getOrDefault(type.getName(), List.of()).contains(target.reflect()),
              use.getDescription());
        }
      }
    }
  }

  @Test
  void aClassIsChargedAtLeastWhatItsLoopsCarry() {
    int checked = 0;
    for (JavaClass type : CLASSES) {
      LoopVariables loops = new LoopVariables(type.getName());
      if (loops.charged() > 0) {
        assertTrue(
            loops.charged() >= loops.carried(),
            type.getName() + " carries " + loops.carried() + " bits");
        checked += loops.carried() > 0 ? 1 : 0;
      }
    }
    assertTrue(checked > 20, "the bytecode names no variables");
  }

  @Test
  void thePublicApiIsAHandfulOfTypes() {
    assertEquals(
        List.of(
            "Answer",
            "Arcs",
            "Distances",
            "Estimate",
            "Explanation",
            "Generator",
            "Graph",
            "Join",
            "Monitor",
            "Options",
            "Pair",
            "Queries",
            "Query",
            "Question",
            "Reachability",
            "Seeds",
            "Source",
            "Statistics",
            "Usage"),
        CLASSES.stream()
            .filter(
                type ->
                    type.getPackageName().equals("dev.thimble")
                        && type.getModifiers().contains(JavaModifier.PUBLIC))
            .map(JavaClass::getSimpleName)
            .sorted()
            .toList());
  }
}
