package dev.riddle.language.syntax.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.riddle.language.source.ModelException;
import dev.riddle.language.source.Source;
import dev.riddle.language.syntax.Texts;
import dev.riddle.language.testing.RandomModel;
import dev.riddle.language.testing.Riddles;
import dev.riddle.solver.budget.Budget;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FormatterTest {
  private static String format(String text) {
    return Formatter.format(new Source("test.riddle", text), Budget.standard());
  }

  private static void assertFormats(String text, String expected) {
    assertThat(format(text)).isEqualTo(expected);
    assertThat(format(expected)).isEqualTo(expected);
  }

  @Test
  void spacesTokens() {
    assertFormats(
        """
        var x [ 1 .. n+1,C ]:- 1..2*n using order;enum C{R,G,}
        prefer"a":x[1,* ]==f (-y)-~ z and a<-1 weight(2);rule at most - 1 of[most - 1,to [1]];
        """,
        """
        var x[1..n + 1, C]: -1..2 * n using order;
        enum C { R, G, }
        prefer "a": x[1, *] == f(-y) - ~z and a < -1 weight (2);
        rule at most -1 of [most - 1, to[1]];
        """);
  }

  @Test
  void laysOutBlocks() {
    assertFormats(
        """


           for i in xs
        {

        rule a;rule b


        ;for j in ys{rule c;} for k in zs {}



        rule d;}
        puzzle p in 1..2 { a: A,B; c: C,D; }
        """,
        """
        for i in xs {
          rule a;
          rule b;
          for j in ys { rule c; }
          for k in zs {}

          rule d;
        }
        puzzle p in 1..2 {
          a: A, B;
          c: C, D;
        }
        """);
  }

  @Test
  void keepsAndIndentsTheBreaksInsideAStatement() {
    assertFormats(
        """
        for i in xs,
        j in ys {
        rule "long":
        a or any([
        b,
              c
                ]);
        }
        """,
        """
        for i in xs,
            j in ys {
          rule "long":
            a or any([
              b,
              c
            ]);
        }
        """);
  }

  @Test
  void keepsCommentsAndGrids() {
    assertFormats(
        """
            // first\s\s
        for i in xs {   // why
        rule a // odd
        ; /* b */ rule b;
              // last
        }
        /* as
             it is */ param g=\"""
           1   2\s
          \""";
        """,
        """
        // first
        for i in xs { // why
          rule a // odd
            ; /* b */
          rule b;
          // last
        }
        /* as
             it is */ param g = \"""
           1   2\s
          \""";
        """);
  }

  @Test
  void keepsLineEndsAndTheSpellingOfNames() {
    assertFormats(
        "\uFEFFrule a;rule Zoe\u0308;\r\n\r\nrule 0x1F>b;",
        "\uFEFFrule a;\r\nrule Zoe\u0308;\r\n\r\nrule 0x1F > b;\r\n");
    assertFormats(" \n\n", "");
  }

  @Test
  void refusesSyntaxErrors() {
    assertThatThrownBy(() -> format("rule a\nrule b;")).isInstanceOf(ModelException.class);
  }

  @Test
  void theConformanceModelsAreInTheStandardLayout() {
    for (Path file : Riddles.files(Path.of("src/test/resources/conformance/models"), ".riddle")) {
      assertFormats(Riddles.read(file), Riddles.read(file));
    }
  }

  @Test
  void anyLayoutKeepsItsMeaningAndSettlesAtOnce() {
    List<String> gaps =
        List.of(" ", " ", " ", "\n", "\n\n\n", "\t", " // c\n", " /* c */ ", "\n/* c\n*/");
    Random random = new Random(3);
    List<String> models = new ArrayList<>(Texts.examples());
    IntStream.range(0, 20).forEach(seed -> models.add(RandomModel.of(seed).text()));
    for (String model : models) {
      StringBuilder scattered = new StringBuilder();
      for (String token : tokens(model)) {
        scattered
            .append(token)
            .append(token.startsWith("//") ? "\n" : gaps.get(random.nextInt(gaps.size())));
      }
      String formatted = format(scattered.toString());
      assertThat(tokens(formatted)).isEqualTo(tokens(scattered.toString()));
      assertThat(Texts.shape(Texts.parse(formatted).model()))
          .isEqualTo(Texts.shape(Texts.parse(model).model()));
      assertThat(format(formatted)).isEqualTo(formatted);
    }
  }

  private static List<String> tokens(String text) {
    return Texts.parse(text).tokens().all().stream().map(token -> token.text()).toList();
  }
}
