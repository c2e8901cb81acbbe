package dev.riddle.solver.cdcl;

import dev.riddle.solver.cnf.Cnf;
import dev.riddle.solver.cnf.Valuation;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Seeded formulas with enough structure for every technique to find work. */
final class Formulas {
  private Formulas() {}

  static int literal(Random random, int variables) {
    return (1 + random.nextInt(variables)) * (random.nextBoolean() ? 1 : -1);
  }

  static int[] literals(Random random, int variables, int count) {
    return IntStream.range(0, count).map(i -> literal(random, variables)).toArray();
  }

  /** Mostly one plain clause, and now and then the clauses of a gate. */
  static List<int[]> piece(Random random, int variables) {
    int out = literal(random, variables);
    int a = literal(random, variables);
    int b = literal(random, variables);
    int c = literal(random, variables);
    return switch (random.nextInt(60)) {
      case 0 -> List.of(of(-out, a), of(out, -a));
      case 1, 2 -> List.of(of(-out, a), of(-out, b), of(out, -a, -b));
      case 3, 4 -> List.of(of(-out, a, b), of(-out, -a, -b), of(out, -a, b), of(out, a, -b));
      case 5, 6 -> List.of(of(-out, -a, b), of(out, -a, -b), of(-out, a, c), of(out, a, -c));
      case 7, 8 -> List.of(of(a, b));
      case 9, 10, 11, 12, 13, 14, 15, 16 ->
          List.of(literals(random, variables, 4 + random.nextInt(3)));
      default -> List.of(of(a, b, c));
    };
  }

  private static int[] of(int... literals) {
    return literals;
  }

  static Cnf mixed(Random random, int variables, int clauses) {
    Cnf cnf = new Cnf();
    while (cnf.clauseCount() < clauses) {
      piece(random, variables).forEach(cnf::addClause);
    }
    return cnf;
  }

  /** Each pigeon takes a hole and no two share one. With as many of both, the models permute. */
  static Cnf pigeons(int pigeons, int holes) {
    Cnf cnf = new Cnf();
    for (int pigeon = 0; pigeon < pigeons; pigeon++) {
      cnf.addClause(IntStream.rangeClosed(pigeon * holes + 1, (pigeon + 1) * holes).toArray());
      for (int other = 0; other < pigeon; other++) {
        for (int hole = 1; hole <= holes; hole++) {
          cnf.addClause(-(pigeon * holes + hole), -(other * holes + hole));
        }
      }
    }
    return cnf;
  }

  static Cnf queens(int n) {
    Cnf cnf = pigeons(n, n);
    for (int cell = 0; cell < n * n; cell++) {
      for (int other = 0; other < cell; other++) {
        int rows = cell / n - other / n;
        if (rows == 0 || rows == Math.abs(cell % n - other % n)) {
          cnf.addClause(-(cell + 1), -(other + 1));
        }
      }
    }
    return cnf;
  }

  static boolean satisfies(Valuation model, int[] clause) {
    return Arrays.stream(clause).anyMatch(model::isTrue);
  }
}
