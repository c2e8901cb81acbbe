package dev.riddle.solver.external;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A program and its arguments. No shell sees them: spaces part the words, and single or double
 * quotes hold a word together.
 */
public record SolverCommand(String text, List<String> words) {
  private static final String FORMULA = "{cnf}";
  private static final String RESULT = "{result}";

  /** Throws {@link IllegalArgumentException} with a message for the user. */
  public static SolverCommand parse(String text) {
    List<String> words = new ArrayList<>();
    int at = 0;
    while (at < text.length()) {
      if (Character.isWhitespace(text.charAt(at))) {
        at++;
      } else {
        StringBuilder word = new StringBuilder();
        at = readWord(text, at, word);
        words.add(word.toString());
      }
    }
    if (words.isEmpty() || words.get(0).isEmpty()) {
      throw new IllegalArgumentException("--solver needs a command, such as --solver cadical");
    }
    return new SolverCommand(text.strip(), List.copyOf(words));
  }

  private static int readWord(String text, int start, StringBuilder word) {
    int at = start;
    while (at < text.length() && !Character.isWhitespace(text.charAt(at))) {
      char c = text.charAt(at++);
      if (c == '"' || c == '\'') {
        int close = text.indexOf(c, at);
        if (close < 0) {
          throw new IllegalArgumentException("the command after --solver has an unclosed " + c);
        }
        word.append(text, at, close);
        at = close + 1;
      } else if (c == '\\' && text.startsWith(" ", at)) {
        word.append(text.charAt(at++));
      } else {
        word.append(c);
      }
    }
    return at;
  }

  /** Whether the user said where the files go. */
  boolean placesFiles() {
    return text.contains(FORMULA) || text.contains(RESULT);
  }

  /** The command in MiniSat's manner, with a file for the result after that of the formula. */
  SolverCommand withResultFile() {
    return new SolverCommand(
        text, Stream.concat(words.stream(), Stream.of(FORMULA, RESULT)).toList());
  }

  List<String> arguments(Path formula, Path result) {
    List<String> arguments = new ArrayList<>();
    for (String word : words) {
      arguments.add(word.replace(FORMULA, formula.toString()).replace(RESULT, result.toString()));
    }
    if (words.stream().noneMatch(word -> word.contains(FORMULA))) {
      arguments.add(formula.toString());
    }
    return arguments;
  }
}
