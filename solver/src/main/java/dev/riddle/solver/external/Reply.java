package dev.riddle.solver.external;

import dev.riddle.solver.batch.Clauses;
import dev.riddle.solver.cnf.Valuation;
import dev.riddle.solver.engine.Outcome;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Locale;
import java.util.StringTokenizer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a program said, in the SAT Competition's format or in MiniSat's. */
final class Reply implements Valuation {
  private static final int QUOTED_LENGTH = 200;
  private static final int NOT_EXECUTABLE = 126;
  private static final int NOT_FOUND = 127;
  private static final int SIGNALLED = 128;

  private final SolverCommand command;
  private final int variableCount;
  private final BitSet literals = new BitSet();
  private @Nullable Outcome outcome;
  private boolean hasModel;
  private String lastWords = "";

  Reply(SolverCommand command, int variableCount) {
    this.command = command;
    this.variableCount = variableCount;
  }

  boolean isSatisfiable() {
    return outcome == Outcome.SATISFIABLE;
  }

  boolean hasModel() {
    return hasModel || variableCount == 0;
  }

  /** A variable that the program left out is false. */
  @Override
  public boolean isTrue(int literal) {
    return literals.get(Clauses.slot(Math.abs(literal))) == (literal > 0);
  }

  void read(Path file) throws IOException {
    forEachLine(file, this::readLine);
  }

  private void forEachLine(Path file, Consumer<String> action) throws IOException {
    if (!Files.isRegularFile(file)) {
      return;
    }
    // This reader replaces bytes that are no UTF-8, where that of Files would throw.
    try (BufferedReader lines =
        new BufferedReader(
            new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8))) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (!line.isBlank()) {
          lastWords = line.strip();
          action.accept(lastWords);
        }
      }
    }
  }

  private void readLine(String line) {
    if (line.startsWith("v ") || line.startsWith("v\t")) {
      readLiterals(line.substring(2));
    } else if (isSatisfiable() && isOnlyNumbers(line)) {
      readLiterals(line);
    } else {
      String word = line.startsWith("s ") ? line.substring(2).strip() : line;
      switch (word.toUpperCase(Locale.ROOT)) {
        case "SAT", "SATISFIABLE" -> claim(Outcome.SATISFIABLE);
        case "UNSAT", "UNSATISFIABLE" -> claim(Outcome.UNSATISFIABLE);
        case "UNKNOWN", "INDET", "INDETERMINATE" -> claim(Outcome.UNKNOWN);
        default -> {}
      }
    }
  }

  private static boolean isOnlyNumbers(String line) {
    return line.chars().allMatch(c -> c == '-' || c == ' ' || (c >= '0' && c <= '9'))
        && line.chars().anyMatch(Character::isDigit);
  }

  /** The workers of a parallel solver may each report, and those that lost say "unknown". */
  private void claim(Outcome claimed) {
    if (outcome == null || outcome == Outcome.UNKNOWN) {
      outcome = claimed;
    } else if (claimed != outcome && claimed != Outcome.UNKNOWN) {
      throw fault("answered both satisfiable and unsatisfiable");
    }
  }

  private void readLiterals(String text) {
    hasModel = true;
    StringTokenizer words = new StringTokenizer(text);
    while (words.hasMoreTokens()) {
      int literal = parseLiteral(words.nextToken());
      if (literal != 0) {
        if (literals.get(Clauses.slot(-literal))) {
          throw fault("gave a model with both " + literal + " and " + -literal);
        }
        literals.set(Clauses.slot(literal));
      }
    }
  }

  private int parseLiteral(String word) {
    try {
      int literal = Integer.parseInt(word);
      if (Math.abs((long) literal) > variableCount) {
        throw fault("gave a value to " + word + ", but the variables end at " + variableCount);
      }
      return literal;
    } catch (NumberFormatException notANumber) {
      throw fault("gave a model with " + quoted(word) + " in place of a literal");
    }
  }

  /** Throws unless the program ended in good order with an answer. */
  void checkAgainstExit(int status, Path errors) throws IOException {
    forEachLine(errors, line -> {});
    boolean neverStarted = lastWords.startsWith("setsid:");
    String evidence =
        lastWords.isEmpty() || neverStarted ? "" : "; it last said " + quoted(lastWords);
    if (status != 0 && status != 10 && status != 20) {
      throw fault(describeFailure(status) + evidence);
    }
    if (outcome == null) {
      throw fault("ended without a line 's SATISFIABLE' or 's UNSATISFIABLE'" + evidence);
    }
    if (outcome == Outcome.UNKNOWN) {
      throw fault("gave up without an answer");
    }
    if (status == (isSatisfiable() ? 20 : 10)) {
      throw fault("contradicted its own answer with the exit status " + status);
    }
  }

  private static String describeFailure(int status) {
    if (status == NOT_FOUND) {
      return "could not start: a program was not found";
    }
    if (status == NOT_EXECUTABLE) {
      return "is not executable";
    }
    if (status > SIGNALLED && status <= SIGNALLED + Long.SIZE) {
      return "crashed with signal " + (status - SIGNALLED);
    }
    return "failed with exit status " + status;
  }

  private static String quoted(String text) {
    String start = text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "…" : text;
    return '"' + start.replaceAll("\\p{Cc}", " ") + '"';
  }

  private ExternalSolverException fault(String trouble) {
    return new ExternalSolverException(command, trouble);
  }
}
