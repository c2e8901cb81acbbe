package dev.riddle.language.syntax.recovery;

import dev.riddle.language.source.Diagnostic;
import dev.riddle.language.source.Span;
import dev.riddle.language.syntax.token.Token;
import dev.riddle.language.syntax.token.Vocabulary;
import java.util.Optional;
import java.util.Set;

/** Recognizes constructs of other languages, and phrases that are almost Riddle's. */
final class Habits {
  private static final Set<String> SIDES = Set.of("left", "right");
  private static final Set<String> LOOSE_PREFIXES = Set.of("not", "exactly", "at");
  private static final Set<String> RELATIONS =
      Set.of("==", "!=", "<", "<=", ">", ">=", "in", "is", "..");
  private static final Set<String> QUANTIFIERS = Set.of("forall", "exists", "sum");

  private Habits() {}

  /** The classic ambiguity of logic grids: {@code A is left of B}. */
  static Optional<Diagnosis> bareSide(Fault fault) {
    boolean afterIs = fault.at(-2).is("is") || (fault.at(-2).is("not") && fault.at(-3).is("is"));
    if (!fault.found().is("of") || !fault.at(-1).isAny(SIDES) || !afterIs) {
      return Optional.empty();
    }
    Span word = fault.at(-1).span(fault.source());
    String side = word.text();
    Diagnostic error =
        Diagnostic.error(
            word.through(fault.span()),
            ("'@ of' has two readings: write 'directly @ of' for the neighboring position, or"
                    + " 'somewhere @ of' for any position on that side")
                .replace("@", side),
            new Diagnostic.Fix("Change to 'directly " + side + " of'", word, "directly " + side),
            new Diagnostic.Fix("Change to 'somewhere " + side + " of'", word, "somewhere " + side));
    return Optional.of(new Diagnosis(error, fault.draft().insert(fault.index() - 1, "somewhere")));
  }

  static Optional<Diagnosis> diagnose(Fault fault) {
    return inStatement(fault)
        .or(() -> inExpression(fault))
        .or(() -> afterOperand(fault))
        .map(message -> Diagnosis.giveUp(fault.span(), message));
  }

  private static Optional<String> inStatement(Fault fault) {
    Token first = fault.draft().get(0);
    Token found = fault.found();
    if (first.is("for") && found.is(":") && fault.accepts("{")) {
      return Optional.of("the body of a loop stands in braces: 'for i in 1..n { … }'");
    }
    if (fault.at(-1).is("for") && found.is("(")) {
      return Optional.of(
          "write 'for i in xs' without parentheses, and 'for [a, b] in xs' for pairs");
    }
    if (found.is(",") && fault.at(-2).is("for")) {
      return Optional.of(
          "take pairs apart with 'for [a, b] in xs', or give each name its own 'in'");
    }
    boolean typeFirst = found.kind() == Token.Kind.INTEGER || (found.is("=") && fault.accepts(":"));
    if (fault.at(-1).is("var") && typeFirst) {
      return Optional.of("the name comes before the domain, as in 'var x: 1..9;'");
    }
    if (first.is("var") && found.is("=")) {
      return Optional.of("an unknown has a domain, as in 'var x: 1..9;'; 'let' names a value");
    }
    if (first.is("var") && (found.is(";") || found.is("in")) && fault.accepts(":")) {
      return Optional.of("an unknown needs ':' and a domain, as in 'var x: 1..9;'");
    }
    if (first.is("var") && found.is("[") && fault.accepts(":")) {
      return Optional.of("all index sets go in one pair of brackets, as in 'var g[1..9, 1..9]'");
    }
    if ((first.is("param") || first.is("let")) && fault.index() == 2 && !found.isWord()) {
      return Optional.of(
          "a '"
              + first.text()
              + "' takes no type and needs a value, as in '"
              + first.text()
              + " n = 8;'");
    }
    if (first.is("enum") && found.is("=")) {
      return Optional.of("an enum is written without '=', as in 'enum Color { Red, Green }'");
    }
    return misplacedEnding(fault);
  }

  private static Optional<String> misplacedEnding(Fault fault) {
    if (fault.startsLine() || !fault.accepts(";")) {
      return Optional.empty();
    }
    if (fault.found().is("weight")) {
      return Optional.of("only a 'prefer' has a 'weight', which comes before any 'using'");
    }
    if (fault.found().is("using")) {
      return Optional.of("'using' may end a 'rule', 'hint', 'prefer', 'prove' or 'var', once");
    }
    boolean bareLabel = fault.found().is(":") && fault.index() == 2 && fault.at(-1).isWord();
    return bareLabel ? Optional.of("a label stands in quotes: \"label\":") : Optional.empty();
  }

  private static Optional<String> inExpression(Fault fault) {
    Token found = fault.found();
    if (!fault.accepts("1")) {
      return Optional.empty();
    }
    if (found.is("{")
        && !fault.draft().get(0).is("puzzle")
        && !fault.at(1).is("}")
        && !Vocabulary.startsStatement(fault.at(1))) {
      return Optional.of("a list stands in square brackets, as in [1, 2, 3]");
    }
    if (found.is("*") && fault.at(-1).is("*")) {
      return Optional.of(
          "there is no power operator; multiply, or write '1 << n' for a power of 2");
    }
    if (found.is("+") && fault.at(-1).is("+")) {
      return Optional.of("there is no '++'; join lists with 'flat([xs, ys])'");
    }
    if (found.is(":") && (fault.at(-1).is("[") || fault.at(-1).is(","))) {
      return Optional.of("write '*' for a whole dimension, and 'a..b' for a part of one");
    }
    boolean operandFollows =
        fault.at(1).isWord() || fault.at(1).is("(") || fault.at(1).endsOperand();
    if (found.isAny(LOOSE_PREFIXES) && operandFollows) {
      return Optional.of("this '" + found.text() + "' and what it governs need parentheses here");
    }
    return Optional.empty();
  }

  private static Optional<String> afterOperand(Fault fault) {
    Token found = fault.found();
    if (!fault.accepts("+")) {
      return Optional.empty();
    }
    if (found.is(".") && fault.at(-1).kind() == Token.Kind.INTEGER) {
      return Optional.of("numbers are whole, and a range has two dots, as in 1..9");
    }
    if (found.is("?") || (found.is("if") && hasElseAhead(fault))) {
      return Optional.of("a choice is written 'if c then a else b'");
    }
    if (found.is("endif")) {
      return Optional.of("'if c then a else b' needs no 'endif'");
    }
    if (found.is("(") && fault.at(-1).is(")") && followsQuantifier(fault)) {
      return Optional.of(
          "the loop follows its element, as in 'sum(x[i] for i in 1..n)', 'all(…)' or 'any(…)'");
    }
    if (found.is("for") && !fault.startsLine()) {
      return Optional.of(
          "a comprehension has one 'for', and stands in square brackets unless it is a call's only"
              + " argument: [e for i in xs, j in ys if c]");
    }
    if (fault.at(-2).is("at")
        && fault.at(-3).is("is")
        && (fault.at(-1).is("most") || fault.at(-1).is("least"))) {
      return Optional.of("compare numbers with '<=' or '>='; 'at most k of xs' counts Booleans");
    }
    if (fault.at(-2).is("is")
        && fault.at(-1).isWord()
        && found.isWord()
        && !fault.at(-1).is("next")
        && !fault.isAtBoundary()) {
      return Optional.of(
          "'is' goes on with an item, 'at', 'next to', 'between', or 'directly' or 'somewhere' and"
              + " 'left of' or 'right of'");
    }
    return found.isAny(RELATIONS)
        ? Optional.of("only '==', '!=', '<', '<=', '>' and '>=' chain; add parentheses or 'and'")
        : Optional.empty();
  }

  private static boolean hasElseAhead(Fault fault) {
    for (Token token : fault.draft().subList(fault.index(), fault.draft().size())) {
      if (token.is("else") || token.is(";") || token.is("then")) {
        return token.is("else");
      }
    }
    return false;
  }

  private static boolean followsQuantifier(Fault fault) {
    return fault.draft().subList(0, fault.index()).stream()
        .anyMatch(token -> token.isAny(QUANTIFIERS));
  }
}
