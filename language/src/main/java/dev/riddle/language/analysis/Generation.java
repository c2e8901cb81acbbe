package dev.riddle.language.analysis;

import dev.riddle.language.analysis.puzzle.PuzzleWriter;
import dev.riddle.language.analysis.result.AnalysisListener;
import dev.riddle.language.analysis.result.Findings;
import dev.riddle.language.analysis.result.GenerateResult;
import dev.riddle.language.analysis.result.Solution;
import dev.riddle.language.analysis.result.Verdict;
import dev.riddle.language.analysis.session.Models;
import dev.riddle.language.analysis.session.Session;
import dev.riddle.language.analysis.session.Sessions;
import dev.riddle.language.analysis.session.SolutionSpace;
import dev.riddle.language.ground.Argument;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.model.Instance;
import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.budget.StoppedException;
import dev.riddle.solver.query.Core;
import dev.riddle.solver.query.CoreShrinker;
import dev.riddle.solver.query.Literals;
import dev.riddle.solver.query.Meter;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;

/** Makes a minimal puzzle: a minimal set of hints that contradicts a second solution. */
final class Generation {
  private final GroundModel model;
  private final PuzzleWriter writer;
  private final Sessions sessions;
  private final AnalysisListener listener;
  private final List<Instance> hints;

  Generation(
      GroundModel model,
      Map<String, Argument> arguments,
      Sessions sessions,
      AnalysisListener listener) {
    this.model = model;
    this.writer = new PuzzleWriter(model, arguments);
    this.sessions = sessions;
    this.listener = listener;
    this.hints = Models.hints(model);
  }

  GenerateResult run(SolutionSpace space, long seed, Budget budget) {
    Verdict verdict = space.verdict(budget);
    Solution solution = space.examples().isEmpty() ? null : space.examples().get(0);
    Findings<Instance> kept =
        verdict == Verdict.UNIQUE
            ? thinOut(space.examples().get(0), seed, budget)
            : new Findings<>(hints, false);
    BitSet keptIds = new BitSet();
    kept.items().forEach(hint -> keptIds.set(hint.id()));
    List<Instance> dropped = hints.stream().filter(hint -> !keptIds.get(hint.id())).toList();
    return new GenerateResult(
        verdict,
        space.status(),
        kept.items(),
        dropped,
        kept.complete(),
        writer.write(kept.items(), dropped, budget),
        solution,
        sessions.statistics());
  }

  private Findings<Instance> thinOut(Solution solution, long seed, Budget budget) {
    try {
      Session session = sessions.open(model, Models::isHint, budget);
      session.solver().addClause(Literals.negated(session.literalsOf(solution, budget)));
      // Random's first numbers are alike for neighboring seeds, so the seed is scrambled first.
      Random random = new Random(new SplittableRandom(seed).nextLong());
      int[] order = Literals.shuffled(session.selectors(hints), random);
      Meter meter = Meters.of(listener, "dropping hints");
      Core core = new CoreShrinker(session.solver(), new int[0]).shrink(order, budget, meter);
      return new Findings<>(session.selected(hints, core.literals()), core.minimal());
    } catch (StoppedException stopped) {
      return new Findings<>(hints, false);
    }
  }
}
