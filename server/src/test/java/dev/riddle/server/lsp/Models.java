package dev.riddle.server.lsp;

import java.util.stream.Stream;

/** Models that several protocol tests use. */
final class Models {
  static final String PETS =
      """
      puzzle house in 1..3 {
        nation: Brit, Dane, Swede;
        pet: Cat, Dog, Fish;
      }
      hint "first": Brit is at 1;
      hint Dane is directly right of Brit;
      hint Dane is Dog;
      hint Cat is Brit;
      show "Who keeps the fish?": who(nation, Fish);
      """;

  /** A Latin square with one solution, in which the last 3 is not needed. */
  static final String LATIN =
      """
      let givens = \"""
        1 2 .
        2 . .
        3 . .
      \""";
      var cell[1..3, 1..3]: 1..3;
      for row in rows(cell) { rule "row": distinct(row); }
      for column in columns(cell) { rule "column": distinct(column); }
      for r in 1..3, c in 1..3 if givens[r, c] != _ {
        hint "given": cell[r, c] == givens[r, c];
      }
      """;

  static final String PIGEONS =
      """
      var sits[1..20, 1..19]: bool;
      for p in 1..20 { rule "a hole": at least 1 of sits[p, *]; }
      for h in 1..19 { rule "no sharing": at most 1 of sits[*, h]; }
      """;

  /** The product of two random 64-bit primes. */
  static final String FACTORS =
      """
      var a, b: 2..(1 << 64);
      rule "product": a * b == 10808818712792617177 * 10430779633273967791;
      """;

  private Models() {}

  static String queens(int n) {
    return """
        param n = %d;
        var queen[1..n, 1..n]: bool;
        for i in 1..n {
          rule "row": exactly 1 of queen[i, *];
          rule "column": exactly 1 of queen[*, i];
        }
        for line in diagonals(queen) { rule "diagonal": at most 1 of line; }
        """
        .formatted(n);
  }

  static Stream<String> hopeless() {
    return Stream.of(PIGEONS, FACTORS);
  }
}
