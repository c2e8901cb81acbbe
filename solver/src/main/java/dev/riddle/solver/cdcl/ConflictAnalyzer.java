package dev.riddle.solver.cdcl;

import static dev.riddle.solver.cdcl.Literals.negate;
import static dev.riddle.solver.cdcl.Literals.variable;

import dev.riddle.solver.cnf.IntList;

/**
 * Resolves a conflict back to the first unique implication point (Marques-Silva and Sakallah, 1996;
 * Zhang and others, 2001). The resulting clause rules out the cause of the conflict, however the
 * search comes to it again.
 */
final class ConflictAnalyzer {
  private final Trail trail;
  private final Arena arena;
  private final Glue glue;
  private final Minimizer minimizer;
  private final Shrinker shrinker;
  private final boolean minimizes;

  /** The implied literal comes first, and then one from the highest other level. */
  final IntList clause = new IntList();

  /** The variables that took part. */
  final IntList involved = new IntList();

  private boolean[] seen = new boolean[1];
  private int unresolved;
  private int clauseGlue;

  ConflictAnalyzer(Formula formula, boolean minimizes) {
    trail = formula.trail;
    arena = formula.arena;
    glue = new Glue(trail);
    minimizer = new Minimizer(formula);
    shrinker = new Shrinker(formula, minimizer);
    this.minimizes = minimizes;
  }

  void grow() {
    if (seen.length < trail.capacity()) {
      seen = new boolean[trail.capacity()];
      glue.grow();
      minimizer.grow();
      shrinker.grow();
    }
  }

  /** With {@code widely}, the reasons of the clause's literals count as involved too. */
  void analyze(int conflict, int assumptionLevels, boolean widely) {
    glue.mergeLevelsUpTo(assumptionLevels);
    resolveToFirstUip(conflict);
    if (minimizes) {
      minimizer.minimize(clause);
      shrinker.shrink(clause);
      minimizer.clearMarks();
    }
    moveHighestToSecondPlace();
    clauseGlue = glue.of(clause.backingArray(), 0, clause.size(), Integer.MAX_VALUE);
    if (widely) {
      involveReasons();
    }
    for (int i = 0; i < involved.size(); i++) {
      seen[involved.get(i)] = false;
    }
  }

  int glue() {
    return clauseGlue;
  }

  /** The lowest level on which the clause implies its first literal. */
  int assertionLevel() {
    return clause.size() == 1 ? 0 : trail.levelOf(clause.get(1));
  }

  private void resolveToFirstUip(int conflict) {
    involved.clear();
    clause.clear();
    clause.add(Literals.NONE);
    unresolved = 0;
    int[] literals = trail.literals;
    int position = trail.size;
    int reason = conflict;
    do {
      if (reason < 0) {
        visit(-reason);
      } else {
        visitClause(reason);
      }
      do {
        position--;
      } while (!seen[variable(literals[position])]);
      reason = trail.reasons[variable(literals[position])];
    } while (--unresolved > 0);
    clause.set(0, negate(literals[position]));
  }

  private void visitClause(int reason) {
    int[] data = arena.data;
    int size = arena.size(reason);
    for (int at = reason; at < reason + size; at++) {
      visit(data[at]);
    }
    if (arena.has(reason, Arena.LEARNED)) {
      arena.recordUse(reason);
      int known = arena.glue(reason);
      if (known > Reducer.CORE_GLUE) {
        arena.setGlue(reason, glue.of(data, reason, size, known));
      }
    }
  }

  private void visit(int literal) {
    int variable = variable(literal);
    if (seen[variable]) {
      return;
    }
    int level = trail.levels[variable];
    if (level == 0) {
      return;
    }
    seen[variable] = true;
    involved.add(variable);
    if (level == trail.level) {
      unresolved++;
    } else {
      clause.add(literal);
    }
  }

  private void moveHighestToSecondPlace() {
    for (int i = 2; i < clause.size(); i++) {
      int literal = clause.get(i);
      if (trail.levelOf(literal) > trail.levelOf(clause.get(1))) {
        clause.set(i, clause.get(1));
        clause.set(1, literal);
      }
    }
  }

  /** What implied the clause's literals is likely to matter next (Liang and others, 2016). */
  private void involveReasons() {
    for (int i = 1; i < clause.size(); i++) {
      int reason = trail.reasons[variable(clause.get(i))];
      if (reason < 0) {
        involve(variable(-reason));
      } else if (reason != Trail.NO_REASON) {
        for (int at = reason; at < reason + arena.size(reason); at++) {
          involve(variable(arena.data[at]));
        }
      }
    }
  }

  private void involve(int variable) {
    if (!seen[variable] && trail.levels[variable] > 0) {
      seen[variable] = true;
      involved.add(variable);
    }
  }
}
