package dev.riddle.solver.textbook;

import dev.riddle.solver.batch.Clauses;
import dev.riddle.solver.batch.Query;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** A set of sorted clauses in which none subsumes another. */
final class ClauseSet {
  private static final String TROUBLE = "resolution makes too many clauses from this formula";

  /** Compared by identity. The signature has a bit for each literal, to rule out most subsets. */
  private static final class Member {
    final int[] literals;
    final long signature;

    Member(int[] literals) {
      this.literals = literals;
      long bits = 0;
      for (int literal : literals) {
        bits |= 1L << (Clauses.slot(literal) % Long.SIZE);
      }
      this.signature = bits;
    }

    boolean subsumes(Member other) {
      return (signature & ~other.signature) == 0
          && Arrays.stream(literals).allMatch(own -> Arrays.binarySearch(other.literals, own) >= 0);
    }
  }

  private final Query query;
  private final Consumer<int[]> onSubsumed;
  private final Map<Integer, Set<Member>> byLiteral = new HashMap<>();
  private final Map<Integer, Set<Member>> byFirstLiteral = new HashMap<>();
  private final Set<Member> units = new LinkedHashSet<>();
  private boolean hasEmptyClause;

  ClauseSet(Query query, Consumer<int[]> onSubsumed) {
    this.query = query;
    this.onSubsumed = onSubsumed;
  }

  boolean hasEmptyClause() {
    return hasEmptyClause;
  }

  /** The variable of a unit clause, or 0. */
  int unitVariable() {
    return units.isEmpty() ? 0 : Math.abs(units.iterator().next().literals[0]);
  }

  int count(int literal) {
    return entry(byLiteral, literal).size();
  }

  boolean subsumes(int[] clause) {
    Member candidate = new Member(clause);
    for (int literal : clause) {
      Set<Member> members = entry(byFirstLiteral, literal);
      charge(members.size());
      for (Member member : members) {
        if (member.subsumes(candidate)) {
          return true;
        }
      }
    }
    return hasEmptyClause;
  }

  void addUnlessSubsumed(int[] clause) {
    if (!subsumes(clause)) {
      add(clause);
    }
  }

  /** Adds a clause that no member subsumes, and drops the members that it subsumes. */
  void add(int[] clause) {
    if (clause.length == 0) {
      hasEmptyClause = true;
      return;
    }
    Member added = new Member(clause);
    int rarest = Arrays.stream(clause).boxed().min(Comparator.comparing(this::count)).orElseThrow();
    charge(count(rarest));
    for (Member member : entry(byLiteral, rarest).stream().filter(added::subsumes).toList()) {
      remove(member);
      onSubsumed.accept(member.literals);
    }
    for (int literal : clause) {
      entry(byLiteral, literal).add(added);
    }
    entry(byFirstLiteral, clause[0]).add(added);
    if (clause.length == 1) {
      units.add(added);
    }
  }

  List<int[]> removeAllWith(int literal) {
    List<Member> members = List.copyOf(entry(byLiteral, literal));
    members.forEach(this::remove);
    return members.stream().map(member -> member.literals).toList();
  }

  /** Counts work against the budget, in literals or clauses looked at. */
  void charge(int steps) {
    query.chargeSteps(1L + steps, TROUBLE);
  }

  private void remove(Member member) {
    for (int literal : member.literals) {
      entry(byLiteral, literal).remove(member);
    }
    entry(byFirstLiteral, member.literals[0]).remove(member);
    units.remove(member);
  }

  private static Set<Member> entry(Map<Integer, Set<Member>> index, int literal) {
    return index.computeIfAbsent(literal, absent -> new LinkedHashSet<>());
  }
}
