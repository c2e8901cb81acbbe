package dev.riddle.server.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.riddle.server.cli.console.Console;
import dev.riddle.server.cli.console.Terminals;
import dev.riddle.server.lsp.Stdio;
import dev.riddle.solver.budget.Budget;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;

/** Runs typical commands, so that the launcher can record which classes to keep ready. */
public final class Rehearsal {
  private static final String MODEL =
      """
      param n = 4;
      param givens = \"""
        1 . . .
        . . 1 2
        2 . . .
        . . . 1
      \""";
      enum Shift { Day, Night }
      let near(a, b) = abs(a - b) == 1;
      var cell[1..n, 1..n]: 1..n;
      var lit[1..n, 1..n]: bool;
      var shift[1..2]: Shift;
      puzzle house in 1..3 { nation: Brit, Dane, Swede; pet: Cat, Dog, Fish; }
      for line in rows(cell) { rule "row": distinct(line); }
      for line in columns(cell) { rule "column": distinct(line); }
      for block in blocks(cell, 2, 2) { rule distinct(block); }
      for r in 1..n, c in 1..n if givens[r, c] != _ { hint cell[r, c] == givens[r, c]; }
      for i in 1..n { rule exactly 1 of lit[i, *] and (lit[i, i] <-> not lit[1, 2]); }
      for line in diagonals(lit) { rule at most n of line; }
      rule sum(2 * cell[i, i] for i in 1..n) >= 3 and (shift[1] == Day or shift[2] != Day);
      hint "left": Brit is directly left of Dog;
      hint Dane is next to Cat -> near(Swede, Fish);
      show "Who?": who(nation, Fish);
      show cell;
      show picture(shade(lit), borders(cell), cell);
      """;

  private Rehearsal() {}

  public static void main(String[] arguments) throws InterruptedException {
    run("p cnf 2 2\n1 2 0\n-1 0\n", "sat", "-");
    run(MODEL, "solve", "-", "-n", "2", "-D", "n=4", "--timeout", "60");
    run(MODEL, "count", "-", "--json", "--stats");
    run(MODEL, "check", "-", "--json");
    run(MODEL, "cnf", "-");
    Stdio.rehearse();
  }

  private static void run(String input, String... arguments) throws InterruptedException {
    InputStream in = new ByteArrayInputStream(input.getBytes(UTF_8));
    Console console =
        new Console(in, OutputStream.nullOutputStream(), System.err, Terminals.detect());
    new Invocation(List.of(arguments), console, Budget.standard()).run();
  }
}
