package dev.riddle.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the Java examples of the docs against the packaged jars. Comments state the output. */
class JavaExamplesIT {
  private static final Pattern EXAMPLE = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL);
  private static final Pattern PRINTED = Pattern.compile("println.*; // (.*)");

  @TempDir private Path folder;

  @Test
  void theReadmeExampleRunsOnTheLanguageJar() throws Exception {
    assertRuns(
        Path.of("../README.md"), jar -> !jar.contains("riddle-server") && !jar.contains("picocli"));
  }

  @Test
  void theSolverExampleRunsOnTheSolverJarAlone() throws Exception {
    assertRuns(Path.of("../docs/java-api.md"), jar -> jar.contains("riddle-solver"));
  }

  private void assertRuns(Path page, Predicate<String> wantedJar) throws Exception {
    Matcher example = EXAMPLE.matcher(Files.readString(page));
    assertThat(example.find()).as("%s has a Java example", page).isTrue();
    Path source = Files.writeString(folder.resolve("Example.java"), example.group(1));
    String classPath =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> entry.endsWith(".jar") && wantedJar.test(new File(entry).getName()))
            .collect(Collectors.joining(File.pathSeparator));
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");

    Process run =
        new ProcessBuilder(java.toString(), "-cp", classPath, source.toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String output = new String(run.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

    assertThat(run.waitFor()).isZero();
    List<String> expected =
        PRINTED.matcher(example.group(1)).results().map(line -> line.group(1)).toList();
    assertThat(output.lines()).isNotEmpty().containsExactlyElementsOf(expected);
  }
}
