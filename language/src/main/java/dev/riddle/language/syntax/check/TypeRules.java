package dev.riddle.language.syntax.check;

import dev.riddle.language.source.Diagnostic;
import dev.riddle.language.source.Span;
import dev.riddle.language.syntax.ast.Expr;
import dev.riddle.language.syntax.ast.Operator;
import dev.riddle.language.syntax.check.Type.Simple;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** What each place demands of a type. A type that is not sure never breaks a rule. */
final class TypeRules {
  private static final Set<Operator> BITWISE =
      EnumSet.of(Operator.BIT_AND, Operator.BIT_OR, Operator.BIT_XOR);

  private final List<Diagnostic> errors = new ArrayList<>();

  List<Diagnostic> errors() {
    return errors;
  }

  void requireBoolean(Expr expr, Type type) {
    if (type != Simple.UNSURE && type != Simple.BOOLEAN) {
      report(expr, "expected a Boolean, but this is " + type.describe() + toBoolean(expr, type));
    }
  }

  private static String toBoolean(Expr expr, Type type) {
    if (type instanceof Type.ListOf) {
      return type.leaf() == Simple.BOOLEAN ? "; use 'all(…)' or 'any(…)'" : "";
    }
    if (type == Simple.STRING) {
      return "; a label is followed by ':' and a condition";
    }
    boolean bitwise =
        (expr instanceof Expr.Chain chain && BITWISE.contains(chain.operators().get(0)))
            || (expr instanceof Expr.Unary unary && unary.operator() == Expr.Prefix.COMPLEMENT);
    return bitwise
        ? "; '&', '|', '^' and '~' work on bits, and 'and', 'or', 'xor' and 'not' on Booleans"
        : "; compare it with something, as in '… == …'";
  }

  void requireBooleans(Expr expr, Type type) {
    Type leaf = type.leaf();
    if (!(type instanceof Type.ListOf)) {
      requireBoolean(expr, type);
    } else if (leaf != Simple.UNSURE && leaf != Simple.BOOLEAN) {
      report(
          expr,
          "expected Booleans, but each element here is "
              + leaf.describe()
              + "; make conditions of them, as in [v == … for v in …]");
    }
  }

  void requireNumber(Expr expr, Type type) {
    if (type != Simple.UNSURE && type != Simple.NUMBER && type != Simple.BOOLEAN) {
      report(expr, "expected a number, but this is " + type.describe());
    }
  }

  void requireNumbers(Expr expr, Type type) {
    Type leaf = type.leaf();
    if (!(type instanceof Type.ListOf)) {
      requireNumber(expr, type);
    } else if (leaf.isLabel() || leaf instanceof Type.Member) {
      report(expr, "expected numbers, but each element here is " + leaf.describe());
    }
  }

  void requireList(Expr expr, Type type) {
    if (type.isScalar()) {
      String advice = type == Simple.NUMBER ? "; a range is written as in 1..n" : "";
      report(expr, "expected a list, but this is " + type.describe() + advice);
    }
  }

  void requireComparable(Span place, Type left, Type right, boolean ordered) {
    if (left.isLabel() || right.isLabel()) {
      if (ordered) {
        report(place, "strings and '_' have no order; compare them with '==', '!=' or 'in'");
      }
    } else if (left instanceof Type.ListOf && right instanceof Type.ListOf) {
      requireComparable(place, left.element(), right.element(), ordered);
    } else if (left != Simple.UNSURE && right != Simple.UNSURE && differ(left, right)) {
      report(place, "cannot compare " + left.describe() + " with " + right.describe());
    }
  }

  private static boolean differ(Type left, Type right) {
    return !(left instanceof Simple && right instanceof Simple) && !left.equals(right);
  }

  void report(Expr expr, String message) {
    report(expr.span(), message);
  }

  void report(Span place, String message) {
    errors.add(Diagnostic.error(place, message));
  }
}
