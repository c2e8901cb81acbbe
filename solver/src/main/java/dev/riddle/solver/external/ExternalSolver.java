package dev.riddle.solver.external;

import dev.riddle.solver.batch.BatchSolver;
import dev.riddle.solver.batch.Clauses;
import dev.riddle.solver.batch.Counts;
import dev.riddle.solver.batch.Query;
import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.cnf.Cnf;
import dev.riddle.solver.engine.Outcome;
import dev.riddle.solver.engine.Solver;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.Supplier;

/**
 * Hands each question to another program as a DIMACS file. A model is checked against every clause.
 * "Unsatisfiable" comes with nothing to check, so a short search of our own tries to refute it.
 */
public final class ExternalSolver {
  private static final long SECOND_OPINION_CONFLICTS = 5_000;

  private final Supplier<Solver> secondOpinion;
  private SolverCommand command;
  private boolean mayTryResultFile;

  private ExternalSolver(SolverCommand command, Supplier<Solver> secondOpinion) {
    this.command = command;
    this.secondOpinion = secondOpinion;
    this.mayTryResultFile = !command.placesFiles();
  }

  /** Its calls throw {@link ExternalSolverException} if the program fails or is caught lying. */
  public static Solver solver(SolverCommand command, Supplier<Solver> secondOpinion) {
    return new BatchSolver(new ExternalSolver(command, secondOpinion)::search);
  }

  private void search(Query query, Counts counts) {
    Cnf formula = new Cnf();
    while (formula.variableCount() < query.variableCount()) {
      formula.newVariable();
    }
    query.clauses().forEach(formula::addClause);
    int[] projection = query.projection();
    // Some programs reject a file with an empty clause, and it needs no search.
    boolean modelsLeft = query.clauses().stream().noneMatch(clause -> clause.length == 0);
    while (modelsLeft) {
      counts.add(Counts.Kind.CALLS);
      Reply reply = ask(formula, query.budget());
      if (!reply.isSatisfiable()) {
        challengeUnsatisfiable(formula, query.budget());
        return;
      }
      checkModel(reply, formula);
      query.report(reply);
      formula.addClause(Arrays.stream(projection).map(v -> reply.isTrue(v) ? -v : v).toArray());
      modelsLeft = projection.length > 0;
    }
  }

  private Reply ask(Cnf formula, Budget budget) {
    Reply reply = run(command, formula, budget);
    if (reply.isSatisfiable() && !reply.hasModel() && mayTryResultFile) {
      mayTryResultFile = false;
      try {
        reply = run(command.withResultFile(), formula, budget);
        command = command.withResultFile();
      } catch (ExternalSolverException takesNoResultFile) {
        throw noModel();
      }
      if (!reply.isSatisfiable()) {
        throw noModel();
      }
    }
    return reply;
  }

  private static Reply run(SolverCommand command, Cnf formula, Budget budget) {
    try (SolverRun run = new SolverRun(command)) {
      return run.solve(formula, budget);
    } catch (IOException failure) {
      throw new ExternalSolverException(command, "could not be run: " + failure.getMessage());
    }
  }

  private void checkModel(Reply model, Cnf formula) {
    if (!model.hasModel()) {
      throw noModel();
    }
    for (int i = 0; i < formula.clauseCount(); i++) {
      if (!Clauses.isSatisfied(formula.clause(i), model)) {
        throw new ExternalSolverException(
            command, "gave a wrong answer: its model does not satisfy clause " + (i + 1));
      }
    }
  }

  private void challengeUnsatisfiable(Cnf formula, Budget budget) {
    Solver own = secondOpinion.get();
    formula.copyTo(own);
    if (own.solveWithin(SECOND_OPINION_CONFLICTS, new int[0], budget) == Outcome.SATISFIABLE) {
      throw new ExternalSolverException(
          command, "gave a wrong answer: it said unsatisfiable, but the formula has a model");
    }
  }

  private ExternalSolverException noModel() {
    return new ExternalSolverException(
        command, "said satisfiable but gave no model; does it need an option to print one?");
  }
}
