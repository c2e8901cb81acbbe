package dev.riddle.language.analysis;

import dev.riddle.language.testing.Expectation;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;

/** Questions too large for brute force, whose answers are published or follow by hand. */
class KnownAnswersTest {
  @Test
  void countsWithoutListing() {
    BigInteger nonEmpty = BigInteger.TWO.pow(300).subtract(BigInteger.ONE);
    new Expectation("var x[1..300]: bool; rule any(x);", "solutions=" + nonEmpty).verify();
    new Expectation("var x[1..60]: bool; rule exactly 7 of x;", "solutions=386206920").verify();
  }

  /** OEIS A006506. */
  @Test
  void countsTheIndependentSetsOfTheChessboard() {
    String model =
        """
        var g[1..8, 1..8]: bool;
        for r in 1..8, c in 1..8 { rule g[r, c] -> not any(neighbors4(g, r, c)); }
        """;
    new Expectation(model, "solutions=660647962955").verify();
  }

  @Test
  void aClaimAlsoSpeaksOfWhatIsNotOptimal() {
    String model =
        """
        var x, y: 1..60;
        rule x * y == 60 and x >= y;
        minimize x;
        prove x <= 30;
        prove x >= 10;
        """;
    new Expectation(model, "objective=10 solutions=1 proofs=refuted,proved").verify();
  }
}
