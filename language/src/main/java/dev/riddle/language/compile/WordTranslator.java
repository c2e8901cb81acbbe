package dev.riddle.language.compile;

import dev.riddle.language.model.Formula;
import dev.riddle.language.model.Word;
import dev.riddle.solver.encode.bits.BitVectors;
import dev.riddle.solver.encode.circuit.Circuit;
import java.util.IdentityHashMap;
import java.util.function.ToIntFunction;

/** Turns bit-vector expressions into rows of signals. */
final class WordTranslator {
  private final Circuit circuit;
  private final BitVectors vectors;
  private final Unknowns unknowns;
  private final ToIntFunction<Formula> signals;
  private final TermTranslator terms;
  private final IdentityHashMap<Word, int[]> rows = new IdentityHashMap<>();

  WordTranslator(
      Circuit circuit, Unknowns unknowns, ToIntFunction<Formula> signals, TermTranslator terms) {
    this.circuit = circuit;
    this.vectors = new BitVectors(circuit);
    this.unknowns = unknowns;
    this.signals = signals;
    this.terms = terms;
  }

  int[] bits(Word word) {
    int[] known = rows.get(word);
    if (known == null) {
      known = translate(word);
      rows.put(word, known);
    }
    return known;
  }

  private int[] translate(Word word) {
    if (word instanceof Word.Constant constant) {
      return BitVectors.constant(constant.value(), word.width());
    }
    if (word instanceof Word.Variable variable) {
      return unknowns.bits(variable.unknown());
    }
    if (word instanceof Word.OfTerm converted) {
      return terms.value(converted.term()).binary().wrapped(word.width());
    }
    if (word instanceof Word.Choice choice) {
      return vectors.choice(
          signals.applyAsInt(choice.condition()), bits(choice.then()), bits(choice.otherwise()));
    }
    Word.Operation operation = (Word.Operation) word;
    return apply(operation.operator(), bits(operation.left()), bits(operation.right()));
  }

  private int[] apply(Word.Operator operator, int[] left, int[] right) {
    return switch (operator) {
      case ADD -> vectors.add(left, right);
      case SUBTRACT -> vectors.subtract(left, right);
      case MULTIPLY -> vectors.multiply(left, right);
      case DIVIDE -> vectors.divide(left, right).quotient();
      case REMAINDER -> vectors.divide(left, right).remainder();
      case AND -> BitVectors.bitwise(left, right, circuit::and);
      case OR -> BitVectors.bitwise(left, right, circuit::or);
      case XOR -> BitVectors.bitwise(left, right, circuit::xor);
      case SHIFT_LEFT -> vectors.shiftLeft(left, right);
      case SHIFT_RIGHT -> vectors.shiftRight(left, right);
    };
  }
}
