package dev.riddle.language.syntax.recovery;

import dev.riddle.language.syntax.token.Token;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Recognizes constructs of other languages, and phrases that are almost Riddle's. */
final class Habits {
  /** Tokens that end with the one found, a further condition on the fault, and the advice. */
  private record Habit(String ending, Predicate<Fault> condition, String advice) {
    Habit(String ending, String advice) {
      this(ending, fault -> true, advice);
    }
  }

  private static final Predicate<Fault> FOR_OPERAND = accepting("1");
  private static final Predicate<Fault> AFTER_OPERAND = accepting("+");
  private static final Predicate<Fault> SAME_LINE = fault -> !fault.startsLine();
  private static final Predicate<Fault> AT_STATEMENT_END = SAME_LINE.and(accepting(";"));
  private static final Predicate<Fault> BEFORE_DOMAIN = in("var|aux").and(accepting(":"));

  private static final List<Habit> HABITS =
      List.of(
          new Habit(
              ":",
              in("for").and(accepting("{")),
              "the body of a loop stands in braces: 'for i in 1..n { … }'"),
          new Habit(
              "for (", "write 'for i in xs' without parentheses, and 'for [a, b] in xs' for pairs"),
          new Habit(
              "for NAME ,",
              "take pairs apart with 'for [a, b] in xs', or give each name its own 'in'"),
          new Habit("var INTEGER", "the name comes before the domain, as in 'var x: 1..9;'"),
          new Habit(
              "=",
              in("var|aux"),
              "an unknown has a domain, as in 'var x: 1..9;'; 'let' names a value"),
          new Habit(
              ";|in", BEFORE_DOMAIN, "an unknown needs ':' and a domain, as in 'var x: 1..9;'"),
          new Habit(
              "[",
              BEFORE_DOMAIN,
              "all index sets go in one pair of brackets, as in 'var g[1..9, 1..9]'"),
          new Habit(
              "param NAME :|;|[|(|,",
              "a 'param' is one name with a value and no type, as in 'param n = 8;'"),
          new Habit(
              "let NAME :|;|[|,",
              "a 'let' is one name with a value and no type, as in 'let n = 8;'"),
          new Habit(
              "enum NAME =", "an enum is written without '=', as in 'enum Color { Red, Green }'"),
          new Habit(
              "weight",
              AT_STATEMENT_END,
              "only a 'prefer' has a 'weight', which comes before any 'using'"),
          new Habit(
              "using",
              AT_STATEMENT_END,
              "'using' may end a 'rule', 'hint', 'prefer', 'prove' or 'var', once"),
          new Habit("rule|hint|prefer|prove|show NAME :", "a label stands in quotes: \"label\":"),
          new Habit(
              "{",
              FOR_OPERAND.and(Habits::opensSet),
              "a list stands in square brackets, as in [1, 2, 3]"),
          new Habit(
              "* *",
              FOR_OPERAND,
              "there is no power operator; multiply, or write '1 << n' for a power of 2"),
          new Habit("+ +", "there is no '++'; join lists with 'flat([xs, ys])'"),
          new Habit(
              "[|, :",
              FOR_OPERAND,
              "write '*' for a whole dimension, and 'a..b' for a part of one"),
          new Habit(
              "not|exactly|at",
              FOR_OPERAND,
              "this phrase binds loosely, so it needs parentheses here"),
          new Habit("INTEGER .", "numbers are whole, and a range has two dots, as in 1..9"),
          new Habit(
              "?|if",
              AFTER_OPERAND.and(Habits::isChoice),
              "a choice is written 'if c then a else b'"),
          new Habit("endif", "'if c then a else b' needs no 'endif'"),
          new Habit(
              ") (",
              Habits::followsQuantifier,
              "the loop follows its element, as in 'sum(x[i] for i in 1..n)', 'all(…)' or 'any(…)'"),
          new Habit(
              "for",
              AFTER_OPERAND.and(Habits::isComprehension),
              "a comprehension has one 'for', and stands in square brackets unless it is a call's only argument: [e for i in xs, j in ys if c]"),
          new Habit(
              "is at most|least NAME|INTEGER",
              "compare numbers with '<=' or '>='; 'at most k of xs' counts Booleans"),
          new Habit(
              "is NAME NAME|of",
              SAME_LINE.and(accepting("to").negate()),
              "'is' goes on with an item, 'at', 'next to', 'between', or 'directly' or 'somewhere' and 'left of' or 'right of'"),
          new Habit(
              "==|!=|<|<=|>|>=|in|is|..",
              AFTER_OPERAND,
              "only '==', '!=', '<', '<=', '>' and '>=' chain; add parentheses or 'and'"));

  private Habits() {}

  static Optional<Diagnosis> diagnose(Fault fault) {
    return HABITS.stream()
        .filter(habit -> fault.endsWith(habit.ending()) && habit.condition().test(fault))
        .findFirst()
        .map(habit -> Diagnosis.giveUp(fault.span(), habit.advice()));
  }

  private static Predicate<Fault> accepting(String word) {
    return fault -> fault.accepts(word);
  }

  private static Predicate<Fault> in(String keywords) {
    return fault -> Fault.matches(fault.draft().get(0), keywords);
  }

  private static boolean opensSet(Fault fault) {
    return !Fault.isBoundary(fault.at(1)) && !fault.at(2).is(":");
  }

  private static boolean isChoice(Fault fault) {
    return fault.found().is("?") || comesFirst(fault, "else", ";|then|{");
  }

  private static boolean isComprehension(Fault fault) {
    return !comesFirst(fault, "{", ";");
  }

  private static boolean comesFirst(Fault fault, String wanted, String others) {
    for (Token token : fault.draft().subList(fault.index(), fault.draft().size())) {
      if (token.is(wanted) || Fault.matches(token, others)) {
        return token.is(wanted);
      }
    }
    return false;
  }

  private static boolean followsQuantifier(Fault fault) {
    return fault.draft().subList(0, fault.index()).stream()
        .anyMatch(token -> Fault.matches(token, "forall|exists|sum"));
  }
}
