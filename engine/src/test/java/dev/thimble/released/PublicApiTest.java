package dev.thimble.released;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The public API is the one way in, shows nothing internal, and keeps all that was released. */
class PublicApiTest {
  private static final Path RELEASED = Path.of("src/test/resources/released");
  private static final Set<String> API = Set.of("dev.thimble", "dev.thimble.error");
  private static final JavaClasses FRONT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(
              file -> file.asURI().toString().matches(".*/dev/thimble/(cli/|error/)?[^/]+"))
          .importPackages("dev.thimble");

  private static boolean visible(HasModifiers thing) {
    return thing.getModifiers().contains(JavaModifier.PUBLIC)
        || thing.getModifiers().contains(JavaModifier.PROTECTED);
  }

  private static Stream<JavaClass> types() {
    return FRONT.stream().filter(type -> API.contains(type.getPackageName()) && visible(type));
  }

  private static Stream<JavaMember> members() {
    return types().flatMap(type -> type.getMembers().stream()).filter(PublicApiTest::visible);
  }

  /** All that the JVM links a member by. */
  private static String line(JavaMember member) {
    return String.join(
        " ",
        member.getOwner().getName(),
        member.getModifiers().contains(JavaModifier.STATIC) ? "static" : "instance",
        member.getName(),
        member.getDescriptor());
  }

  private static Set<String> releasedButNotAmong(Stream<JavaMember> members) throws IOException {
    Set<String> released = new TreeSet<>(Files.readAllLines(RELEASED.resolve("api.txt")));
    released.removeIf(line -> line.startsWith("#"));
    assertEquals(97, released.size());
    released.removeAll(members.map(PublicApiTest::line).collect(Collectors.toSet()));
    return released;
  }

  @Test
  void theCommandLineUsesNothingElse() {
    noClasses()
        .that()
        .resideInAPackage("dev.thimble.cli")
        .should()
        .dependOnClassesThat(
            resideInAPackage("dev.thimble..")
                .and(
                    resideOutsideOfPackages("dev.thimble", "dev.thimble.error", "dev.thimble.cli")))
        .check(FRONT);
  }

  @Test
  void noSignatureNamesAnInternalType() {
    Set<JavaClass> shown = types().collect(Collectors.toSet());
    List<String> leaks =
        Stream.concat(
                members().flatMap(member -> member.getAllInvolvedRawTypes().stream()),
                types().flatMap(type -> type.getAllClassesSelfIsAssignableTo().stream()))
            .filter(type -> !shown.contains(type) && !type.getName().matches("java\\..*|\\w+"))
            .map(JavaClass::getName)
            .toList();
    assertEquals(List.of(), leaks);
    assertTrue(shown.size() > API.size());
  }

  /** No line may ever leave the file. A new member is added to it, and so is added on purpose. */
  @Test
  void theMembersAreExactlyThoseThatArePromised() throws IOException {
    assertEquals(
        Files.readString(RELEASED.resolve("members.txt")),
        members().map(member -> line(member) + "\n").sorted().collect(Collectors.joining()));
    assertEquals(Set.of(), releasedButNotAmong(members()));
  }

  /** The expected lines are what the program prints with the released jar. */
  @Test
  void aProgramThatUsesThemAllPrintsTheSame(@TempDir Path folder) throws IOException {
    assertEquals(Files.readAllLines(RELEASED.resolve("printed.txt")), ReleasedProgram.run(folder));
    Stream<JavaMember> used =
        new ClassFileImporter()
            .importClass(ReleasedProgram.class).getAccessesFromSelf().stream()
                .flatMap(access -> access.getTarget().resolveMember().stream());
    assertEquals(Set.of(), releasedButNotAmong(used));
  }
}
