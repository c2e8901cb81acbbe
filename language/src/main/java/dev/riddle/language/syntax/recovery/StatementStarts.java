package dev.riddle.language.syntax.recovery;

import dev.riddle.language.source.Diagnostic;
import dev.riddle.language.source.Span;
import dev.riddle.language.source.Spelling;
import dev.riddle.language.syntax.token.Token;
import dev.riddle.language.syntax.token.Vocabulary;
import java.util.Optional;

/** Explains a token that cannot start a statement. */
final class StatementStarts {
  private static final String DECLARING =
      "declare an unknown as in 'var x: 1..9;' or 'var x[1..n]: bool;', and a constant as in"
          + " 'param n = 8;'";

  private StatementStarts() {}

  static Diagnosis diagnose(Fault fault) {
    Token found = fault.found();
    if (found.is(";") || found.is("}")) {
      String reason = found.is(";") ? "ends no statement" : "closes nothing";
      Diagnostic error =
          Diagnostic.error(fault.span(), "this '" + found.text() + "' " + reason, fault.removal());
      return new Diagnosis(error, null);
    }
    if (found.kind() == Token.Kind.NAME && fault.at(1).is("=")) {
      String message = "a definition starts with 'let', or with 'param' if data may replace it";
      return prefix(fault, "let", message);
    }
    return otherKeyword(fault).orElseGet(() -> withoutKeyword(fault));
  }

  private static Optional<Diagnosis> otherKeyword(Fault fault) {
    String word = fault.found().text();
    Optional<String> meant =
        switch (word) {
          case "constraint", "assert", "require" -> Optional.of("rule");
          case "clue" -> Optional.of("hint");
          case "output", "print" -> Optional.of("show");
          case "const", "par", "parameter" -> Optional.of("param");
          case "minimise", "min" -> Optional.of("minimize");
          case "maximise", "max" -> Optional.of("maximize");
          default -> Spelling.nearest(word, Vocabulary.STATEMENT_WORDS);
        };
    if (meant.isEmpty() || fault.found().kind() != Token.Kind.NAME) {
      return Optional.empty();
    }
    Draft mended = fault.draft().respell(0, 1, meant.get());
    Diagnostic error =
        Diagnostic.error(
            fault.span(),
            "'" + word + "' starts no statement; did you mean '" + meant.get() + "'?",
            new Diagnostic.Fix("Change to '" + meant.get() + "'", fault.span(), meant.get()));
    return fault.fits(mended, 2) && advice(word).isEmpty()
        ? Optional.of(new Diagnosis(error, mended))
        : Optional.empty();
  }

  private static Diagnosis withoutKeyword(Fault fault) {
    Optional<String> advice = advice(fault.found().text());
    if (advice.isEmpty() && fault.read(fault.draft().insert(0, "rule")).complete()) {
      return prefix(fault, "rule", "a constraint starts with 'rule' or 'hint'");
    }
    return Diagnosis.giveUp(
        fault.span(),
        Wording.describe(fault.found())
            + " cannot start a statement; "
            + advice.orElse("expected a word such as 'var', 'let', 'rule', 'hint' or 'for'"));
  }

  private static Diagnosis prefix(Fault fault, String keyword, String message) {
    Span start = new Span(fault.source(), fault.found().start(), fault.found().start());
    Diagnostic.Fix fix = new Diagnostic.Fix("Insert '" + keyword + "'", start, keyword + " ");
    return new Diagnosis(
        Diagnostic.error(fault.span(), message, fix), fault.draft().insert(0, keyword));
  }

  private static Optional<String> advice(String word) {
    return Optional.ofNullable(
        switch (word) {
          case "solve" ->
              "a model is solved without being told to, and an objective is just 'minimize e;' or"
                  + " 'maximize e;'";
          case "include", "import", "from" -> "a model is one file, and has all the built-ins";
          case "int", "bool", "float", "array", "set" -> DECLARING;
          case "def", "function", "predicate" -> "define a function as in 'let f(a, b) = a + b;'";
          case "forall", "foreach", "while" -> "repeat statements with 'for i in 1..n { … }'";
          case "if", "else" ->
              "write 'rule c -> e;', or filter a loop as in 'for i in xs if c { … }'";
          default -> null;
        });
  }
}
