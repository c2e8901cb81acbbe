package dev.riddle.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs {@code ./riddle} in a small checkout, with scripts in place of Java and Maven. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  /** Prints each of its arguments, and its locale. */
  private static final String JAVA =
      """
      [ "$1" = -version ] && { echo "openjdk version \\"${VERSION:-17.0.2}\\"" >&2; exit; }
      printf '%s\\n' "LC_ALL=$LC_ALL" "$@"
      """;

  private static final String MAVEN =
      """
      echo build >>builds
      echo 'noise from Maven'
      sleep "${BUILD_SECONDS:-0}"
      [ -z "$BROKEN" ] && mkdir -p server/target && echo jar >server/target/riddle.jar
      """;

  @TempDir Path folder;
  private Path checkout;
  private Path source;

  @BeforeEach
  void makeCheckout() throws IOException {
    checkout = folder.resolve("my checkout");
    for (String script : List.of("riddle", "packaging/lib/launch.sh")) {
      executable(checkout.resolve(script), Files.readString(Path.of("..", script)));
    }
    source = checkout.resolve("server/src/main/Main.java");
    for (Path file :
        List.of(source, checkout.resolve("pom.xml"), checkout.resolve("server/pom.xml"))) {
      Files.createDirectories(file.getParent());
      Files.createFile(file);
    }
    executable(folder.resolve("bin/java"), "#!/bin/sh\n" + JAVA);
    executable(folder.resolve("bin/mvn"), "#!/bin/sh\n" + MAVEN);
    Files.createSymbolicLink(folder.resolve("link"), Path.of("my checkout/riddle"));
  }

  private static void executable(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
  }

  /** Runs a shell command from outside the checkout, where {@code ./link} leads to the launcher. */
  private Run shell(String command) throws IOException, InterruptedException {
    Path out = folder.resolve("out");
    Path err = folder.resolve("err");
    ProcessBuilder builder = new ProcessBuilder("sh", "-c", command).directory(folder.toFile());
    builder.environment().keySet().retainAll(Set.of("PATH"));
    builder.environment().put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
    int status = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start().waitFor();
    return new Run(status, Files.readString(out), Files.readString(err));
  }

  private List<String> builds() throws IOException {
    return Files.readAllLines(checkout.resolve("builds"));
  }

  @Test
  void buildsQuietlyAndPassesArgumentsAsTheyAre() throws Exception {
    Run run = shell("LANG=C ./link solve 'a b' '*' ''");
    assertThat(run.out()).startsWith("LC_ALL=C.UTF-8\n").endsWith("cli.Main\nsolve\na b\n*\n\n");
    assertThat(run.err()).startsWith("riddle: building").doesNotContain("noise");
  }

  @Test
  void buildsAgainOnlyAfterAChange() throws Exception {
    shell("./link");
    assertThat(shell("./link").err()).isEmpty();
    Files.setLastModifiedTime(source, FileTime.fromMillis(System.currentTimeMillis() + 60_000));
    shell("./link");
    assertThat(builds()).hasSize(2);
  }

  @Test
  void twoAtOnceShareOneBuild() throws Exception {
    Run run = shell("export BUILD_SECONDS=1; ./link one & ./link two; wait");
    assertThat(run.out()).contains("\none\n", "\ntwo\n");
    assertThat(builds()).hasSize(1);
  }

  @Test
  void aFailedBuildShowsItsLogAndRunsNothing() throws Exception {
    Run run = shell("BROKEN=yes ./link");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("noise from Maven", "the build failed");
  }

  @ParameterizedTest
  @CsvSource({
    "VERSION=1.8.0_392,is Java 1.8",
    "VERSION=11.0.2,is Java 11",
    "JAVA_HOME=/nowhere,has no bin/java"
  })
  void saysWhichJavaToInstall(String setting, String complaint) throws Exception {
    Run run = shell(setting + " ./link");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(complaint, "install Java 17");
  }

  @Test
  void leavesTheHeapAndCollectorToAUserWhoSetsThem() throws Exception {
    assertThat(shell("./link").out()).contains("MaxRAMPercentage", "UseParallelGC");
    assertThat(shell("JAVA_TOOL_OPTIONS=-Xmx64m ./link").out()).doesNotContain("MaxRAMPercentage");
    assertThat(shell("JAVA_OPTS='-Xmx64m -XX:+UseG1GC' RIDDLE_JAVA_OPTS=-Xmx1g ./link").out())
        .contains("-Xmx64m\n-XX:+UseG1GC\n-Xmx1g\n")
        .doesNotContain("UseParallelGC");
  }
}
