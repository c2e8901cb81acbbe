package dev.riddle.server.cli.commands;

import dev.riddle.language.analysis.result.Statistics;
import dev.riddle.language.render.data.ModelJson;
import dev.riddle.server.cli.console.FileNames;
import dev.riddle.server.cli.console.Refusal;
import dev.riddle.server.cli.run.Destination;
import dev.riddle.server.cli.run.DimacsInput;
import dev.riddle.server.cli.run.EngineOptions;
import dev.riddle.server.cli.run.FileCommand;
import dev.riddle.server.cli.run.Job;
import dev.riddle.server.cli.run.Session;
import dev.riddle.server.cli.run.StatsOption;
import dev.riddle.server.cli.run.Subcommand;
import dev.riddle.solver.budget.StoppedException;
import dev.riddle.solver.cnf.Cnf;
import dev.riddle.solver.cnf.Valuation;
import dev.riddle.solver.engine.Outcome;
import dev.riddle.solver.engine.Solver;
import dev.riddle.solver.engines.EngineChoice;
import dev.riddle.solver.proof.DratWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code riddle sat}. It uses nothing of the language, so that it starts quickly. */
@Command(
    name = "sat",
    header = "Solve a DIMACS file, with the output and exit status of the SAT Competition.",
    footer = {
      "  riddle sat formula.cnf.gz --timeout 60",
      "  riddle sat formula.cnf --proof formula.drat"
    })
public final class SatCommand extends Subcommand implements FileCommand {
  private static final int SATISFIABLE = 10;
  private static final int UNSATISFIABLE = 20;
  private static final int UNKNOWN = 0;
  private static final int LINE_LENGTH = 68;

  @Parameters(paramLabel = "FILE", description = "A DIMACS CNF file, or - for standard input.")
  private String file = "";

  @Option(names = "--proof", paramLabel = "FILE", description = "Write a DRAT proof to this file.")
  private @Nullable String proof;

  @Mixin private EngineOptions engine = new EngineOptions();
  @Mixin private StatsOption stats = new StatsOption();

  @Override
  public void useFile(String name) {
    file = name;
  }

  @Override
  public int execute(Session session) {
    return session.run(
        job -> {
          try {
            return readAndSolve(session, job);
          } catch (StoppedException e) {
            return report(Outcome.UNKNOWN, job);
          }
        });
  }

  private int readAndSolve(Session session, Job job) {
    EngineChoice choice = engine.choice();
    if (proof == null) {
      return solve(DimacsInput.read(file, session, job), choice.get(), () -> {}, job);
    }
    if (FileNames.isStandard(proof) && job.json()) {
      throw new Refusal("with --json, --proof needs a file name");
    }
    Destination.check(proof, List.of(file));
    try (Destination log = new Destination(proof, job)) {
      Solver solver = EngineOptions.refusing(() -> choice.proving(new DratWriter(log)));
      return solve(DimacsInput.read(file, session, job), solver, log::commit, job);
    }
  }

  /** The proof is in its place before the answer is printed, for whoever reads both. */
  private int solve(Cnf cnf, Solver solver, Runnable endProof, Job job) {
    job.activity(() -> "solving");
    cnf.copyTo(solver);
    Outcome outcome = solver.solve(new int[0], job.budget());
    endProof.run();
    if (outcome == Outcome.SATISFIABLE) {
      requireModel(cnf, solver);
    }
    stats.report(
        new Statistics(cnf.variableCount(), cnf.clauseCount(), solver.statistics()), "c ", job);
    int status = report(outcome, job);
    if (outcome == Outcome.SATISFIABLE) {
      printModel(cnf.variableCount(), solver, job);
    }
    return status;
  }

  private static void requireModel(Cnf cnf, Valuation model) {
    for (int i = 0; i < cnf.clauseCount(); i++) {
      boolean satisfied = false;
      for (int literal : cnf.clause(i)) {
        satisfied |= model.isTrue(literal);
      }
      if (!satisfied) {
        throw new IllegalStateException("the solver's model breaks clause " + (i + 1));
      }
    }
  }

  private static int report(Outcome outcome, Job job) {
    job.conclude(
        ModelJson.word(outcome),
        outcome == Outcome.SATISFIABLE ? 1 : 0,
        outcome == Outcome.UNSATISFIABLE);
    if (outcome == Outcome.UNKNOWN) {
      job.say("c " + job.stopped() + ".");
    }
    job.say("s " + outcome.name());
    return switch (outcome) {
      case SATISFIABLE -> SATISFIABLE;
      case UNSATISFIABLE -> UNSATISFIABLE;
      case UNKNOWN -> UNKNOWN;
    };
  }

  private static void printModel(int variables, Valuation model, Job job) {
    StringBuilder text =
        new StringBuilder(job.json() ? "{\"type\":\"solution\",\"literals\":[" : "v");
    for (int variable = 1; variable <= variables; variable++) {
      int literal = model.isTrue(variable) ? variable : -variable;
      if (job.json()) {
        text.append(variable == 1 ? "" : ",").append(literal);
      } else if (text.append(' ').append(literal).length() >= LINE_LENGTH) {
        job.say(text.toString());
        text.setLength(1);
      }
    }
    job.print(text.append(job.json() ? "]}\n" : " 0\n").toString());
  }
}
