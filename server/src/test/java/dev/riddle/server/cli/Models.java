package dev.riddle.server.cli;

/** Small models with known answers. */
final class Models {
  static final String QUEENS =
      """
      param n = 8;
      var queen[1..n, 1..n]: bool;
      for i in 1..n {
        rule exactly 1 of queen[i, *];
        rule exactly 1 of queen[*, i];
      }
      for line in diagonals(queen) { rule at most 1 of line; }
      """;

  /** Its one solution is a = 1 and b = 2, and either of its last two hints can go. */
  static final String UNIQUE =
      """
      var a, b: 1..2;
      rule "apart": a != b;
      hint "first": a == 1;
      hint "second": b == 2;
      """;

  /** No solution, which no solver shows in a lifetime. */
  static final String HOPELESS =
      """
      param n = 30;
      var sits[0..n, 1..n]: bool;
      for p in 0..n { rule any(sits[p, *]); }
      for h in 1..n { rule at most 1 of sits[*, h] using pairwise; }
      """;

  static final String ENDLESS = "var x[1..100]: bool;";

  private Models() {}
}
