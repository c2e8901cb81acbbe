package dev.riddle.solver.dimacs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.budget.Limit;
import dev.riddle.solver.cnf.Cnf;
import dev.riddle.solver.dimacs.DimacsSummary.Warning;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DimacsTest {
  private static final String CLEAN = "p cnf 3 2\n1 -2 0\n2 3 -1 0\n";

  private static DimacsSummary read(byte[] bytes, Cnf cnf, Budget budget) throws IOException {
    return DimacsReader.read(new ByteArrayInputStream(bytes), cnf, budget);
  }

  private static List<Warning> warnings(String text) throws IOException {
    return read(text.getBytes(UTF_8), new Cnf(), Budget.standard()).warnings();
  }

  private static String rewritten(byte[] bytes) throws IOException {
    Cnf cnf = new Cnf();
    read(bytes, cnf, Budget.standard());
    StringBuilder text = new StringBuilder();
    new DimacsWriter(text).formula(cnf, Budget.standard());
    return text.toString();
  }

  private static String failure(byte[] bytes, Budget budget) throws IOException {
    try {
      return "read " + read(bytes, new Cnf(), budget);
    } catch (DimacsException e) {
      return e.line() + ":" + e.column() + " " + e.getMessage();
    }
  }

  private static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        CLEAN,
        CLEAN + "%\n0\n\n",
        CLEAN + "\u001A",
        "\uFEFF" + CLEAN,
        "p cnf 3 2\r\n1 -2 0\r\n2 3 -1 0\r\n",
        "c old Mac\rp cnf 3 2\r1 -2 0\r2 3 -1 0\r",
        "  p\tcnf  3\t2 \n\t1\t-2 0 2\n\n3\n-1\n0",
        "p cnf 3 2\n1 -2 0\n2 3 -1",
        "p cnf 3 2\n1 -2 0\n2 3 -1\n%\n0\n",
        "p cnf 3 2\n+1\u00A0-2\u00A00\n02 3 -1 0\n",
        "c\ncomment 1 0\np cnf 3 2 c sizes\n1\n  c été 0\n-2 0 c 5 0\n2 3 -1 0\nc end",
      })
  void readsEveryLayoutAsTheCleanFile(String text) throws IOException {
    assertThat(rewritten(text.getBytes(UTF_8))).isEqualTo(CLEAN);
    assertThat(warnings(text)).isEmpty();
  }

  @Test
  void readsEveryEncodingAsTheCleanFile() throws IOException {
    String text = "c été\n" + CLEAN.replace("1 -2", "1\u00A0-2");
    for (byte[] bytes :
        List.of(
            text.getBytes(UTF_16),
            text.getBytes(UTF_16LE),
            text.getBytes(ISO_8859_1),
            gzip(text))) {
      assertThat(rewritten(bytes)).isEqualTo(CLEAN);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"p cnf 0 0\n", "p cnf 9 0\n", "p cnf 1 3\n0\n1 1 -1 0\n0\n"})
  void keepsEmptyClausesRepeatsAndUnusedVariables(String text) throws IOException {
    assertThat(rewritten(text.getBytes(UTF_8))).isEqualTo(text);
  }

  @Test
  void aHeaderThatDisagreesIsAWarning() throws IOException {
    assertThat(warnings("c\np cnf 2 1\n1 0\n-7 3 0\n"))
        .containsExactly(
            new Warning(4, "the header declares 2 variables, but the file has 7"),
            new Warning(2, "the header declares 1 clause, but the file has 2"));
    assertThat(warnings("1 2 0\n"))
        .containsExactly(new Warning(1, "there is no header 'p cnf VARIABLES CLAUSES'"));
    assertThat(warnings(CLEAN + "0\n"))
        .contains(new Warning(4, "this 0 is an empty clause, which no assignment satisfies"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          ""                         | 1:1 there is no formula
          p cnf 2 1/1 two 0          | 2:3 expected a literal, such as 3 or -7, not 'two'
          p cnf 2 1/1 cat 0          | 2:3 expected a literal, such as 3 or -7, not 'cat'
          p cnf 2 1/1 2.5 0          | 2:3 expected a literal, such as 3 or -7, not '2.5'
          p cnf 2 1/1 - 2 0          | 2:3 expected a literal, such as 3 or -7, not '-'
          p cnf 2 1/1-2 0            | 2:1 expected a literal, such as 3 or -7, not '1-2'
          p cnf 2 1/1 −2 0           | 2:3 expected a literal, such as 3 or -7, not '−2'
          p cnf 2 1/x1 2 0           | 2:1 expected a literal, such as 3 or -7, not 'x1'; XOR
          p cnf 2 1/1 -0             | 2:3 -0 is not a literal
          p cnf 2 1/%/0/1 0          | 4:1 '1' comes after the % that ends the formula on line 2
          p wcnf 2 1 9               | 1:3 the format is 'wcnf'
          p cnf 2/1 0                | 1:7 the header ends early
          p cnf 2 1 0                | 1:11 the header has a number too many
          p cnf -2 1                 | 1:7 expected the number of variables, not '-2'
          p cnf 2 1/p cnf 2 1        | 2:1 a second header; the first is on line 1
          1 0/p cnf 2 1              | 2:1 the header must come before the clauses
          p cnf 2000000000 1         | 1:7 the header declares 2000000000 variables, past the limit
          p cnf 1 1/-4294967297 0    | 2:1 the variable 4294967297 is too high, past the limit
          1 18446744073709551617 0   | 1:3 the variable 18446744073709551617 is too high
          """)
  void aFaultHasItsPlaceAndCause(String lines, String expected) throws IOException {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      byte[] bytes = lines.replace("/", lineEnd).getBytes(UTF_8);
      assertThat(failure(bytes, Budget.standard())).startsWith(expected);
    }
  }

  @Test
  void countsTheClausesOfAFileWithoutAHeaderAgainstTheLimit() throws IOException {
    Budget budget = Budget.standard().withLimit(Limit.CLAUSES, 2);

    assertThat(failure("1 0\n2 0\n3 0\n".getBytes(UTF_8), budget))
        .startsWith("3:3 the file has too many clauses, past the limit of 2");
  }

  @Test
  void aCutOffGzipFileIsNeverReadAsAShorterFormula() throws IOException {
    byte[] packed = gzip(CLEAN + "%\n0\n");
    for (int length = 2; length < packed.length; length++) {
      byte[] cut = Arrays.copyOf(packed, length);
      assertThatThrownBy(() -> rewritten(cut)).hasMessageContaining("cut off");
    }
  }

  @Test
  void damagedFilesAreReadOrRefusedWithAReason() throws IOException {
    byte[] original = ("c a comment\n" + CLEAN + "%\n0\n").getBytes(UTF_8);
    Random random = new Random(1);
    int refused = 0;
    for (int round = 0; round < 5000; round++) {
      byte[] bytes = mutated(round % 4 == 0 ? gzip(CLEAN) : original, random);
      String text;
      try {
        text = rewritten(bytes);
      } catch (IOException e) {
        assertThat(e.getMessage()).isNotBlank().doesNotContainPattern("\\p{Cntrl}");
        refused++;
        continue;
      }
      assertThat(rewritten(text.getBytes(UTF_8))).isEqualTo(text);
    }
    assertThat(refused).isBetween(1000, 4900);
  }

  private static byte[] mutated(byte[] original, Random random) {
    byte[] bytes = Arrays.copyOf(original, original.length - random.nextInt(4));
    for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
      int borrowed = original[random.nextInt(original.length)];
      bytes[random.nextInt(bytes.length)] =
          (byte) (random.nextBoolean() ? borrowed : random.nextInt(256));
    }
    return bytes;
  }

  @Test
  void aCommentCannotBecomeAClause() throws IOException {
    StringBuilder text = new StringBuilder();
    new DimacsWriter(text).comment("name\r1 0\n\n2 0");

    assertThat(text).hasToString("c name\nc 1 0\nc\nc 2 0\n");
  }
}
