package dev.riddle.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheckTest {
  @Test
  void namesAConflictAndItsRepairs() {
    String model = Models.UNIQUE.replace("b == 2", "b == 1");
    Run run = Run.withInput(model, "check", "-", "--json");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.field("verdict")).isEqualTo("'none'");
    assertThat(run.result().getAsJsonArray("conflict")).hasSize(3);
    assertThat(run.field("conflict"))
        .contains("{'kind':'rule','label':'apart','line':2,'bindings':{}}");
    assertThat(run.field("repairs")).contains("first", "second").doesNotContain("apart");
    assertThat(Run.withInput(model, "check", "-").out())
        .contains("No solution.", "line 3: hint \"first\": a == 1");
  }

  @Test
  void listsRedundantHints() {
    Run run = Run.withInput(Models.UNIQUE, "check", "-", "--json");
    assertThat(run.status()).isZero();
    assertThat(run.field("verdict")).isEqualTo("'unique'");
    assertThat(run.result().getAsJsonArray("redundant")).hasSize(2);
    assertThat(Run.withInput(Models.UNIQUE, "check", "-").out())
        .contains("Unique solution.", "2 redundant hints");
  }

  @Test
  void showsTwoSolutionsEvenIfTheShowsAgree() {
    String model = "var a, b: 1..2; hint a == 2; show a;";
    Run run = Run.withInput(model, "check", "-", "--json");
    assertThat(run.field("verdict")).isEqualTo("'multiple'");
    assertThat(run.field("forced")).isEqualTo("[{'unknown':'a','is':2}]");
    assertThat(Run.withInput(model, "check", "-").out())
        .contains("b = 1*", "b = 2*", "a = 2\n", "  a == 2");
  }

  @Test
  void aRefutedClaimFailsTheCheck() {
    String model = "var x: 1..3;\nfor k in 2..3 { prove \"small\": x <= k; }";
    Run run = Run.withInput(model, "check", "-", "--json");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.field("proofs"))
        .isEqualTo(
            "[{'label':'small','line':2,'bindings':{'k':2},'status':'refuted','counterexample':{'x':3}},"
                + "{'label':'small','line':2,'bindings':{'k':3},'status':'proved','counterexample':null}]");
    assertThat(Run.withInput(model, "check", "-").out()).contains("refuted", "(k = 2)", "x = 3");
  }

  @Test
  void stepsEndInTheSolutionAndADifficulty() {
    Run run = Run.withInput(Models.UNIQUE, "steps", "-", "--json");
    assertThat(run.lines("step").toString())
        .contains("{\"unknown\":\"a\",\"is\":1}", "{\"unknown\":\"b\",\"is\":2}");
    assertThat(run.field("difficulty")).isEqualTo("1");
    assertThat(Run.withInput("var p, q: bool; hint p;", "steps", "-").out())
        .contains("multiple solutions");
  }

  @Test
  void theOutputOfGenerateIsAMinimalPuzzle() {
    Run generated = Run.withInput(Models.UNIQUE, "generate", "-", "--seed", 3);
    assertThat(generated.err()).isEqualTo("Kept 1 of 2 hints.\n");
    Run check = Run.withInput(generated.out(), "check", "-", "--json");
    assertThat(check.field("verdict")).isEqualTo("'unique'");
    assertThat(check.field("redundant")).isEqualTo("[]");
  }

  @Test
  void generateNeedsAUniqueSolution() {
    Run run = Run.withInput(Models.QUEENS, "generate", "-");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("multiple solutions");
  }

  @ParameterizedTest
  @ValueSource(strings = {"steps", "generate", "cnf"})
  void someCommandsWarnThatTheyIgnoreTheObjective(String command) {
    Run run = Run.withInput(Models.UNIQUE + "minimize a;", command, "-", "--json");
    assertThat(run.status()).isZero();
    assertThat(run.field("diagnostics")).contains("'severity':'warning','line':5");
  }
}
