package dev.riddle.language.inspect.subject;

import dev.riddle.solver.cnf.Cnf;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** A formula to look into. */
public interface Subject {
  /**
   * Where a clause comes from.
   *
   * @param origin such as {@code hint "given" (r = 1, c = 2)}
   */
  record Place(int line, String origin) {}

  Cnf formula();

  String nameOf(int literal);

  /** The place of the clause at this index, from 0. */
  Place placeOf(int clause);

  /** The names of a clause's literals, in the order of their variables. */
  default List<String> namesOf(int[] clause) {
    return inOrder(clause).stream().map(this::nameOf).toList();
  }

  /** Such as {@code ¬a ∨ b}; the empty clause is {@code ⊥}. */
  default String textOf(int[] clause) {
    return clause.length == 0 ? "⊥" : String.join(" ∨ ", namesOf(clause));
  }

  static List<Integer> inOrder(int[] clause) {
    return Arrays.stream(clause).boxed().sorted(Comparator.comparingInt(Math::abs)).toList();
  }
}
