package dev.riddle.server.lsp.live;

import dev.riddle.language.analysis.Analyzer;
import dev.riddle.language.analysis.result.AnalysisListener;
import dev.riddle.language.analysis.result.Solution;
import dev.riddle.language.analysis.result.SolveResult;
import dev.riddle.language.analysis.session.Models;
import dev.riddle.language.model.GroundModel;
import dev.riddle.solver.budget.Budget;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The solution that the editor shows, among those found so far.
 *
 * @param index into {@code known}
 * @param complete whether no further solution exists
 */
public record Selection(List<Solution> known, int index, boolean complete) {
  public Solution solution() {
    return known.get(index);
  }

  /** Counts from 1. */
  public int number() {
    return index + 1;
  }

  /** A solution beside the shown one; two must be known. */
  public Solution other() {
    return known.get(index == 0 ? 1 : index - 1);
  }

  public boolean hasPrevious() {
    return known.size() > 1 && (index > 0 || complete);
  }

  Selection previous() {
    return hasPrevious() ? moved(-1) : this;
  }

  Selection next() {
    return needsMore() ? this : moved(1);
  }

  boolean needsMore() {
    return !complete && number() == known.size();
  }

  private Selection moved(int step) {
    return new Selection(known, Math.floorMod(index + step, known.size()), complete);
  }

  /**
   * Adds the next solutions of an enumeration. That starts afresh each time, so it goes twice as
   * far, which keeps the cost per solution flat with no solver waiting in between.
   */
  Selection extended(GroundModel model, Analyzer analyzer, Budget budget) {
    Map<List<BigInteger>, Solution> byValues = new LinkedHashMap<>();
    AnalysisListener collector =
        new AnalysisListener() {
          @Override
          public boolean solution(Solution solution) {
            byValues.putIfAbsent(declaredValues(model, solution), solution);
            return true;
          }
        };
    known.forEach(collector::solution);
    SolveResult result = analyzer.solve(2L * known.size(), budget, collector);
    return new Selection(List.copyOf(byValues.values()), index, result.complete());
  }

  private static List<BigInteger> declaredValues(GroundModel model, Solution solution) {
    return Models.declared(model).stream()
        .map(unknown -> solution.values().value(unknown.id()))
        .toList();
  }
}
