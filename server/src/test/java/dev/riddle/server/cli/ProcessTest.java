package dev.riddle.server.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a real process shows: signals, pipes, memory, the locale and class loading. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ProcessTest {
  @TempDir Path folder;
  private Process process;

  private BufferedReader start(String javaOption, String input, String... arguments)
      throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(List.of(java, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", javaOption));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of(arguments));
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectError(folder.resolve("err").toFile());
    builder.environment().put("LC_ALL", "C");
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    process = builder.start();
    try (OutputStream in = process.getOutputStream()) {
      in.write(input.getBytes(UTF_8));
    }
    return process.inputReader(UTF_8);
  }

  private Run finish(BufferedReader out) throws IOException, InterruptedException {
    String text = out.lines().map(line -> line + "\n").collect(Collectors.joining());
    return new Run(process.waitFor(), text, Files.readString(folder.resolve("err")));
  }

  @AfterEach
  void endProcess() {
    process.destroyForcibly();
  }

  @Test
  void aClosedPipeEndsTheRunQuietly() throws Exception {
    try (BufferedReader out =
        start(
            "-Xmx256m", "var Zoë[1..100]: bool; rule any(Zoë);", "solve", "-", "--all", "--json")) {
      assertThat(out.readLine()).contains("Zoë");
    }
    assertThat(process.waitFor()).isZero();
    assertThat(folder.resolve("err")).isEmptyFile();
  }

  /** The JVM treats SIGTERM as it does Ctrl-C, which a test run in the background would ignore. */
  @Test
  void resultsStreamAndASignalReportsWhatIsKnown() throws Exception {
    String easyToStartHardToProve =
        """
        var sits[0..30, 1..30]: bool;
        for p in 0..30 { prefer any(sits[p, *]); }
        for h in 1..30 { rule at most 1 of sits[*, h] using pairwise; }
        """;
    BufferedReader out = start("-Xmx256m", easyToStartHardToProve, "solve", "-", "--json");
    assertThat(out.readLine()).startsWith("{\"type\":\"progress\"");
    process.toHandle().destroy();
    Run run = finish(out);
    assertThat(run.status()).isEqualTo(143);
    assertThat(run.field("status")).isEqualTo("'satisfiable'");
    assertThat(run.field("stopped")).isEqualTo("'interrupt'");
    assertThat(run.result().keySet()).contains("objective", "bound");
  }

  @Test
  void runningOutOfMemoryGivesAdvice() throws Exception {
    String large = "var x[1..3000]: bool; rule at most 1 of x using pairwise;";
    Run run = finish(start("-Xmx32m", large, "solve", "-", "--json"));
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.field("status")).isEqualTo("'unknown'");
    assertThat(run.err().lines())
        .singleElement()
        .asString()
        .contains("out of memory", "RIDDLE_JAVA_OPTS=-Xmx");
  }

  @Test
  void satLoadsNothingOfXtext() throws Exception {
    Path log = folder.resolve("classes");
    assertThat(
            finish(start("-Xlog:class+load:file=" + log, "p cnf 1 1\n1 0\n", "sat", "-")).status())
        .isEqualTo(10);
    assertThat(Files.readString(log))
        .contains("SatCommand")
        .doesNotContain("org.eclipse", "org.antlr", "SolveCommand");
  }
}
