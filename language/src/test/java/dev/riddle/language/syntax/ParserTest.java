package dev.riddle.language.syntax;

import static dev.riddle.language.syntax.Texts.parse;
import static dev.riddle.language.syntax.Texts.shape;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.riddle.language.source.ModelException;
import dev.riddle.language.source.Source;
import dev.riddle.language.syntax.ast.Expr;
import dev.riddle.language.syntax.ast.Trees;
import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.budget.Limit;
import dev.riddle.solver.budget.StoppedException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParserTest {
  private static final int DEEPEST = (int) Limit.NESTING.standard();

  private static Expr expression(String text) {
    return Parser.parseExpression(new Source("-D", text), Budget.standard());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          a <-> b -> c or d xor e and not f @ a <-> (b -> (c or (d xor (e and (not f)))))
          not a and b xor c or d -> e <-> f @ (((((not a) and b) xor c) or d) -> e) <-> f
          not a == b                        @ not (a == b)
          a in b..c | d ^ e & f << g + h * i @ a in (b..(c | (d ^ (e & (f << (g + (h * i)))))))
          a * b - c >> d & e ^ f | g..h < i @ (((((((a * b) - c) >> d) & e) ^ f) | g)..h) < i
          -a[1] * ~b                        @ (-(a[1])) * (~b)
          a<-1                              @ a < (-1)
          a<->b                             @ a <-> b
          x == if c then 1 else 2 + 3 or d  @ x == (if c then 1 else ((2 + 3) or d))
          if a then if b then 1 else 2 else 3 @ if a then (if b then 1 else 2) else 3
          -if c then a else b[1]            @ -(if c then a else (b[1]))
          not exactly k + 1 of xs and b     @ (not (exactly (k + 1) of xs)) and b
          at most -1 of xs                  @ at most (-1) of xs
          A is between B and C and d        @ (A is between B and C) and d
          A is not next to next or right    @ (A is not next to (next)) or (right)
          A is at most                      @ A is at (most)
          sum(x for x in xs if x > 1)       @ sum([x for x in xs if (x > 1)])
          [x for x in if c then a else b if d] @ [x for x in (if c then a else b) if d]
          [1, 0x1F, 0b101, 007,]            @ [1, 31, 5, 7]
          """)
  void groupsAsTheContractSays(String text, String grouped) {
    assertThat(shape(expression(text))).isEqualTo(shape(expression(grouped)));
  }

  @Test
  void parenthesesChangeTheTree() {
    assertThat(shape(expression("a - b - c"))).isNotEqualTo(shape(expression("a - (b - c)")));
  }

  @Test
  void spansCoverExactlyTheirText() {
    List<String> texts = new ArrayList<>();
    Trees.walk(
        expression("(a + 1) * g[2][*] /* c */ < f(x)"), expr -> texts.add(expr.span().text()));
    assertThat(texts)
        .containsExactly(
            "(a + 1) * g[2][*] /* c */ < f(x)",
            "(a + 1) * g[2][*]",
            "a + 1",
            "a",
            "1",
            "g[2][*]",
            "g[2]",
            "g",
            "2",
            "*",
            "f(x)",
            "x");
  }

  @Test
  void readsStringsGridsAndLargeIntegers() {
    assertThat(((Expr.StringLiteral) expression("\"a\\\"\\\\\\n\\t// é\"")).value())
        .isEqualTo("a\"\\\n\t// é");
    assertThat(((Expr.StringLiteral) expression("\"\"")).value()).isEmpty();
    assertThat(((Expr.GridLiteral) expression("\"\"\"\n# \"a\" /*\n\"\"\"")).content().text())
        .isEqualTo("\n# \"a\" /*\n");
    assertThat(((Expr.IntegerLiteral) expression("0x1" + "0".repeat(50))).value())
        .isEqualTo(BigInteger.ONE.shiftLeft(200));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\uFEFFvar\u00A0a:\u2003bool;\u200B\frule a;",
        "var Zoe\u0308: bool; rule Zo\u00EB;",
        "var 红, 𝒳, किताब, x_1: bool; rule 红 or 𝒳 or किताब or x_1;",
        "var most, least, next, to, left, right, weight: bool; prefer weight weight 2;",
        "var a: bool; // ends with CR\rrule a; // and with nothing",
        "show [0 for _ in 1..3, [_, [a, b]] in [[1, [2, 3]]]];",
        ""
      })
  void accepts(String text) {
    assertThat(parse(text).diagnostics()).isEmpty();
  }

  @Test
  void keepsLongInputsFlat() {
    assertThat(Trees.children(expression("not a or ".repeat(20_000) + "b"))).hasSize(20_001);
    assertThat(Trees.children(expression("-a[1][2] + ".repeat(5_000) + "b"))).hasSize(5_001);
    assertThat(Trees.children(expression("[" + "if a then 1 else 2, ".repeat(5_000) + "]")))
        .hasSize(5_000);
    assertThat(parse("rule true;\n".repeat(10_000)).model().statements()).hasSize(10_000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "(@)",
        "[@]",
        "'not '@''",
        "'- '@''",
        "~@''",
        "'if a then 1 else '@''",
        "f(@)",
        "''@[1]"
      })
  void nestsUpToTheLimitAndNoFurther(String before, String after) {
    IntFunction<String> nested = depth -> before.repeat(depth) + "a" + after.repeat(depth);
    assertThat(expression(nested.apply(DEEPEST)).span().text()).contains("a");
    assertThatThrownBy(() -> expression(nested.apply(DEEPEST + 1)))
        .hasMessageContaining("nested too deeply");
    assertThat(parse("show " + nested.apply(100_000) + ";").diagnostics())
        .singleElement()
        .satisfies(error -> assertThat(error.message()).contains("limit of " + DEEPEST));
  }

  @Test
  void refusesLoopsAndNumbersPastTheLimits() {
    assertThat(parse("for i in [] {".repeat(5_000)).diagnostics().get(0).message())
        .contains("nested too deeply");
    assertThatThrownBy(() -> expression("9".repeat(1_000_000)))
        .hasMessageContaining("integer-bits");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
          ``     @ expected an expression
          1 2    @ expected an operator
          [1, 2  @ missing ']'
          a && b @ write 'and'
          1;     @ but found ';'
          "a     @ never closed
          """)
  void explainsABadExpression(String text, String message) {
    assertThatThrownBy(() -> expression(text))
        .isInstanceOf(ModelException.class)
        .hasMessageContaining(message);
  }

  @Test
  void stopsWhenTheBudgetIsSpent() {
    Budget budget = Budget.standard();
    budget.cancel();
    assertThatThrownBy(() -> Parser.parse(new Source("m", "rule true;"), budget))
        .isInstanceOf(StoppedException.class);
  }

  @Test
  void manyThreadsGetTheSameTrees() {
    List<String> texts = Texts.examples();
    List<String> together =
        texts.stream().parallel().map(text -> shape(parse(text).model())).toList();
    assertThat(together).isEqualTo(texts.stream().map(text -> shape(parse(text).model())).toList());
  }
}
