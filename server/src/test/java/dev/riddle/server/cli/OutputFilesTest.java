package dev.riddle.server.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.riddle.server.cli.console.Console;
import dev.riddle.server.cli.console.Terminals;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputFilesTest {
  private static final String UNTIDY = "var   Zoë:bool ;\nrule Zoë ;\n";
  private static final String TIDY = "var Zoë: bool;\nrule Zoë;\n";

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false,'\n'",
    "UTF-8,true,'\r\n'",
    "UTF-16LE,true,'\r\n'",
    "windows-1252,false,'\r'"
  })
  void formatKeepsEncodingAndLineEnds(Charset charset, boolean marked, String end)
      throws IOException {
    String mark = marked ? "\uFEFF" : "";
    Path model =
        Files.writeString(folder.resolve("m.riddle"), mark + UNTIDY.replace("\n", end), charset);
    assertThat(Run.of("format", "--check", model).status()).isEqualTo(1);
    assertThat(Run.of("format", model).status()).isZero();
    assertThat(Files.readString(model, charset)).isEqualTo(mark + TIDY.replace("\n", end));
    assertThat(Run.of("format", "--check", model)).isEqualTo(new Run(0, "", ""));
  }

  @Test
  void formatLeavesABrokenFileAloneAndGoesOn() throws IOException {
    Path broken = file("broken.riddle", "var   p bool");
    Path untidy = file("untidy.riddle", UNTIDY);
    assertThat(Run.of("format", broken, untidy).status()).isEqualTo(2);
    assertThat(broken).hasContent("var   p bool");
    assertThat(Files.readString(untidy)).isEqualTo(TIDY);
  }

  @Test
  void formatIsAlsoAFilter() {
    assertThat(Run.withInput(UNTIDY, "format", "-")).isEqualTo(new Run(0, TIDY, ""));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aReplacedFileKeepsItsLinkAndPermissions() throws IOException {
    Path model = file("m.riddle", UNTIDY);
    Files.setPosixFilePermissions(model, PosixFilePermissions.fromString("rwx------"));
    Path link = Files.createSymbolicLink(folder.resolve("link.riddle"), model);
    Run.of("format", link);
    assertThat(link).isSymbolicLink();
    assertThat(Files.readString(model)).isEqualTo(TIDY);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(model)))
        .isEqualTo("rwx------");
  }

  @Test
  void aFailedRunLeavesTheOldFileAndNoDraft() throws IOException {
    Path old = file("old.txt", "precious");
    assertThat(Run.withInput(Models.QUEENS, "cnf", "-", "--limit", "clauses=9", "-o", old).status())
        .isEqualTo(2);
    assertThat(Run.withInput("p cnf 1 1\nx", "sat", "-", "--proof", old).status()).isEqualTo(2);
    assertThat(Run.withInput("rule nobody;", "solve", "-", "--svg", old).status()).isEqualTo(2);
    assertThat(old).hasContent("precious");
    assertThat(folder.toFile().list()).containsExactly("old.txt");
  }

  @Test
  void anOutputNeverReplacesAnInput() throws IOException {
    Path model = file("m.riddle", Models.UNIQUE);
    assertThat(Run.of("cnf", model, "-o", folder.resolve("./m.riddle")).err())
        .contains("is an input");
    assertThat(model).hasContent(Models.UNIQUE);
  }

  @Test
  void aFullDiskIsNoSuccess() {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("No space left on device");
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(
            new ByteArrayInputStream(Models.UNIQUE.getBytes(UTF_8)), full, err, Terminals.NONE);
    assertThat(Run.invoke(console, "solve", "-")).isEqualTo(2);
    assertThat(err.toString(UTF_8)).contains("No space left");
  }
}
