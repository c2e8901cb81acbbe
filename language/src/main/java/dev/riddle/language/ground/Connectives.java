package dev.riddle.language.ground;

import dev.riddle.language.ground.operation.Operand;
import dev.riddle.language.ground.operation.Operation;
import dev.riddle.language.ground.value.Context;
import dev.riddle.language.ground.value.Formulas;
import dev.riddle.language.ground.value.Value;
import dev.riddle.language.model.Formula;
import dev.riddle.language.syntax.ast.Expr;
import dev.riddle.language.syntax.ast.Operator;
import java.util.ArrayList;
import java.util.List;

/** The Boolean operators. They skip what a constant on their left has settled. */
final class Connectives {
  private Connectives() {}

  static Value evaluate(Expr.Chain chain, Scope scope, Interpreter interpreter) {
    Operator operator = chain.operators().get(0);
    Operation operation = new Operation(interpreter.context());
    List<Formula> formulas = new ArrayList<>(chain.operands().size());
    for (Expr expr : chain.operands()) {
      Operand operand = interpreter.operand(expr, scope);
      boolean last = formulas.size() == chain.operands().size() - 1;
      Formula formula = read(operator, operand, last, operation);
      formulas.add(formula);
      if (!last && settles(operator, formula, operand.value(), operation.context())) {
        break;
      }
    }
    return operation.bool(join(operator, formulas));
  }

  /** Reads an operand; a premise of {@code ->} is negated, to make the whole a disjunction. */
  private static Formula read(
      Operator operator, Operand operand, boolean last, Operation operation) {
    if (operator == Operator.XOR || operator == Operator.IFF) {
      return operation.formula(operand);
    }
    return operator == Operator.IMPLIES && !last
        ? Formulas.not(operation.formula(operand))
        : operation.requirement(operand);
  }

  private static boolean settles(Operator operator, Formula formula, Value value, Context context) {
    return switch (operator) {
      case AND -> context.isKnown(value) && Formulas.isFalse(formula);
      case OR, IMPLIES -> context.isKnown(value) && Formulas.isTrue(formula);
      default -> false;
    };
  }

  private static Formula join(Operator operator, List<Formula> formulas) {
    return switch (operator) {
      case AND -> Formulas.and(formulas);
      case XOR -> Formulas.xor(formulas);
      // Each <-> is a negated xor, and the negations cancel in pairs.
      case IFF ->
          formulas.size() % 2 == 0 ? Formulas.not(Formulas.xor(formulas)) : Formulas.xor(formulas);
      default -> Formulas.or(formulas);
    };
  }
}
