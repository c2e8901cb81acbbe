package dev.riddle.language.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.riddle.language.api.Puzzle;
import dev.riddle.language.ground.ModelLoader;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.source.ModelException;
import dev.riddle.language.source.Source;
import dev.riddle.language.source.Span;
import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.budget.Limit;
import dev.riddle.solver.cdcl.CdclSolver;
import dev.riddle.solver.cnf.Cnf;
import dev.riddle.solver.encode.Encoding;
import dev.riddle.solver.engine.Outcome;
import dev.riddle.solver.engine.Solver;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompilationTest {
  private static GroundModel ground(String text) {
    return ModelLoader.load(new Source("test", text), Budget.standard());
  }

  private static Compilation measure(String text, Encoding... using) {
    return Compilation.measure(
        ground(text), CompileOptions.STANDARD.withUsing(List.of(using)), Budget.standard());
  }

  private static long clauses(String text, Encoding... using) {
    return measure(text, using).provenance().total().clauses();
  }

  private static BigInteger count(String text) {
    return Puzzle.parse(text).count();
  }

  @Test
  void aStatementBeatsTheCallerWhoBeatsTheFile() {
    String model = "using pairwise; var x[1..10]: bool; rule at most 1 of x";
    assertThat(clauses(model + ";")).isEqualTo(45);
    assertThat(clauses(model + ";", Encoding.SEQUENTIAL)).isEqualTo(26);
    assertThat(clauses(model + " using bitwise, heule;", Encoding.SEQUENTIAL)).isEqualTo(24);
  }

  @Test
  void everyClauseHasTheOwnerThatItIsChargedTo() {
    Compilation compilation =
        measure(
            """
        var x[1..3]: 1..4 using direct;
        var b[1..2, 1..6]: bool;
        rule distinct(x);
        for row in b { rule x[1] == 2 or at most 1 of row using heule; }
        """);
    Provenance provenance = compilation.provenance();
    Map<Integer, Long> clausesByLine =
        IntStream.range(0, (int) provenance.total().clauses())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    clause -> provenance.ownerOf(clause).span().line(), Collectors.counting()));
    assertThat(clausesByLine)
        .containsEntry(1, 3 * 7L)
        .containsEntry(3, 4 * 3L)
        .containsEntry(4, 2 * 13L);
    Span phrase =
        provenance.phraseAt(compilation.model().source().text().indexOf("most")).orElseThrow();
    assertThat(provenance.sizeOf(phrase).clauses()).isEqualTo(2 * 12);
  }

  @Test
  void aSharedSubformulaIsWrittenOnce() {
    String once = "var x[1..30]: bool; var a, b: bool; rule a xor at most 4 of x;";
    assertThat(clauses(once + "rule b xor at most 4 of x;")).isLessThan(clauses(once) + 10);
  }

  @Test
  void hugeDomainsAndLongSumsStaySmall() {
    assertThat(clauses("var x, y: 1..1000000000; rule x + 5 < y;")).isLessThan(1_000);
    assertThat(
            clauses(
                """
        var S, E, N, D, M, O, R, Y: 0..9;
        rule distinct(S, E, N, D, M, O, R, Y);
        rule 1000 * (S + M) + 100 * (E + O) + 10 * (N + R) + D + E == 10000 * M + 1000 * O + 100 * N + 10 * E + Y;
        """))
        .isLessThan(8_000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "var x[1..9]: bool; rule at most 3 of x using heule; | `heule` affects nothing",
        "var x[1..9]: bool; rule at most 1 of x using heule, bitwise; | the later `bitwise`",
        "var x: 1..9; rule x > 3 using order; | belongs on the `var`",
        "var x, y: 1..9; rule x + y > 18; | always false"
      })
  void warnsOfWhatHasNoEffectOrCannotHold(String text, String warning) {
    assertThat(measure(text).warnings()).singleElement().asString().contains(warning);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "var x[1..9]: bool; for n in 1..9 { rule at most 1 of x[1..n] using heule; }",
        "var x[1..9]: bool; rule at most 1 of x; rule at most 1 of x using heule;",
        "var a, b: bool; rule a or b using distribute;",
        "var x: 1..9 using direct, sequential; rule x != 2;",
        "var g[1..3, 1..3]: bool; rule connected(g) using cuts;"
      })
  void acceptsAnEncodingThatSomeInstanceUses(String text) {
    assertThat(measure(text).warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"==", "!=", "<", "<=", ">", ">="})
  void squaresAndDistancesAgreeWithTheirPlainForms(String relation) {
    for (int bound : new int[] {-1, 0, 8, 9}) {
      String plain = "var x: -9..12; aux var y: -9..12; rule y == x;";
      String comparison = " " + relation + " " + bound + ";";
      assertThat(count("var x: -9..12; rule x * x" + comparison))
          .isEqualTo(count(plain + "rule x * y" + comparison));
      assertThat(count("var x: -9..12; rule abs(x)" + comparison))
          .isEqualTo(count(plain + "rule max(x, -y)" + comparison));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"== 4", "<= 3", "< 5", "< 20", "== 1", "== 0", ">= 9", "!= 3"})
  void aBoundedRegionKeepsItsSolutions(String size) {
    String model =
        "var g[1..3, 1..4]: bool; rule connected(g); rule g[1, 2] and count(g) " + size + ";";
    assertThat(count(model)).isEqualTo(count("using elimination;" + model));
  }

  @Test
  void whatFollowsFromAnInstanceIsSwitchedOffWithIt() {
    GroundModel model =
        ground(
            """
        var g[1..1, 1..6]: bool;
        hint g[1, 1];
        hint at most 2 of g;
        hint connected(g);
        hint g[1, 6];
        """);
    Solver solver = new CdclSolver();
    Compilation compilation =
        Compilation.into(
            solver,
            model,
            CompileOptions.STANDARD.withSwitchable(instance -> true),
            Budget.standard());
    int[] all =
        model.constraints().stream()
            .mapToInt(constraint -> compilation.selector(constraint.instance()))
            .toArray();
    assertThat(solver.solve(all, Budget.standard())).isEqualTo(Outcome.UNSATISFIABLE);
    for (int dropped : all) {
      int[] rest = Arrays.stream(all).filter(selector -> selector != dropped).toArray();
      assertThat(solver.solve(rest, Budget.standard())).isEqualTo(Outcome.SATISFIABLE);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "var x[1..20000]: 1..20000; rule distinct(x);| too many wires",
        "var x[1..99]: bool; rule sum(x[i] * i * i * i for i in 1..99) <= 9999999 using bdd;| `adder`",
        "var x[1..1000]: 1..100000 using direct;| needs 100,000,000 variables"
      })
  void aHugeCircuitIsRefusedBeforeItsClausesAreWritten(String text, String complaint) {
    Budget tight = Budget.standard().withLimit(Limit.WIRES, 1_000_000);
    Cnf cnf = new Cnf();
    assertThatThrownBy(() -> Compilation.into(cnf, ground(text), CompileOptions.STANDARD, tight))
        .isInstanceOf(ModelException.class)
        .hasMessageContaining(complaint);
    assertThat(cnf.clauseCount()).isLessThan(500_000);
  }

  @Test
  void aPassedLimitNamesTheInstance() {
    GroundModel model =
        ground("var x[1..9, 1..20]: bool;\nfor r in 1..9 { rule at most 1 of x[r, *]; }");
    Budget tight = Budget.standard().withLimit(Limit.CLAUSES, 500);
    assertThatThrownBy(() -> Compilation.into(new Cnf(), model, CompileOptions.STANDARD, tight))
        .isInstanceOf(ModelException.class)
        .hasMessageContainingAll("limit of 500", "r = 3");
  }
}
