package dev.riddle.language.compile;

import dev.riddle.language.model.Formula;
import dev.riddle.language.model.Word;
import dev.riddle.solver.encode.Encoding;
import dev.riddle.solver.encode.GraphConstraints;
import dev.riddle.solver.encode.Kind;
import dev.riddle.solver.encode.Runs;
import dev.riddle.solver.encode.circuit.Circuit;
import dev.riddle.solver.encode.integer.IntegerValue;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Turns formulas into signals. */
final class FormulaTranslator {
  private final Encoders encoders;
  private final Circuit circuit;
  private final Unknowns unknowns;
  private final TermTranslator terms;
  private final WordTranslator words;
  private final Comparisons comparisons;
  private final IdentityHashMap<Formula, Integer> signals = new IdentityHashMap<>();

  FormulaTranslator(Encoders encoders, Unknowns unknowns, Ledger ledger) {
    this.encoders = encoders;
    this.circuit = encoders.circuit();
    this.unknowns = unknowns;
    this.terms = new TermTranslator(encoders, unknowns, this::signal, this::bits);
    this.words = new WordTranslator(circuit, unknowns, this::signal, terms);
    this.comparisons = new Comparisons(encoders, terms, ledger);
  }

  Encoders encoders() {
    return encoders;
  }

  TermTranslator terms() {
    return terms;
  }

  void noteFormulaEncoding() {
    Encoding named = encoders.choices().get(Kind.FORMULA);
    encoders.choices().noteUse(Kind.FORMULA, named == Encoding.AUTO ? Encoding.TSEITIN : named);
  }

  int signal(Formula formula) {
    if (formula instanceof Formula.Variable variable) {
      return unknowns.bits(variable.unknown())[0];
    }
    if (formula instanceof Formula.Not not) {
      return -signal(not.operand());
    }
    if (formula instanceof Formula.Constant constant) {
      return Circuit.constant(constant.value());
    }
    Integer known = signals.get(formula);
    if (known == null) {
      known = connective(formula);
      signals.put(formula, known);
    }
    return known;
  }

  private int[] bits(Word word) {
    return words.bits(word);
  }

  int[] signals(List<Formula> formulas) {
    int[] result = new int[formulas.size()];
    for (int i = 0; i < result.length; i++) {
      result[i] = signal(formulas.get(i));
    }
    return result;
  }

  private int connective(Formula formula) {
    int signal;
    if (formula instanceof Formula.And and) {
      signal = circuit.and(signals(and.operands()));
    } else if (formula instanceof Formula.Or or) {
      signal = circuit.or(signals(or.operands()));
    } else if (formula instanceof Formula.Xor xor) {
      signal = parity(signals(xor.operands()), 0, xor.operands().size());
    } else if (formula instanceof Formula.Choice choice) {
      signal =
          circuit.choice(
              signal(choice.condition()), signal(choice.then()), signal(choice.otherwise()));
    } else {
      return circuit.asAtom(comparison(formula));
    }
    noteFormulaEncoding();
    return signal;
  }

  private int parity(int[] operands, int from, int to) {
    if (to - from <= 1) {
      return from == to ? Circuit.FALSE : operands[from];
    }
    int middle = (from + to) >>> 1;
    return circuit.xor(parity(operands, from, middle), parity(operands, middle, to));
  }

  private int comparison(Formula formula) {
    if (formula instanceof Formula.Comparison comparison) {
      return comparisons.ofTerms(comparison.relation(), comparison.left(), comparison.right());
    }
    if (formula instanceof Formula.Cardinality count) {
      return comparisons.ofCount(count, signals(count.operands()));
    }
    if (formula instanceof Formula.WordComparison comparison) {
      return comparisons.ofBits(
          comparison.relation(), bits(comparison.left()), bits(comparison.right()));
    }
    return formula instanceof Formula.Bit bit ? bits(bit.word())[bit.index()] : global(formula);
  }

  private int global(Formula formula) {
    if (formula instanceof Formula.Distinct distinct) {
      return encoders.values().distinct(terms.values(distinct.terms()));
    }
    if (formula instanceof Formula.Membership membership) {
      return encoders.values().isAmong(terms.value(membership.term()), membership.values());
    }
    if (formula instanceof Formula.Table table) {
      return encoders.values().table(terms.values(table.terms()), table.rows());
    }
    if (formula instanceof Formula.Runs runs) {
      return Runs.match(circuit, signals(runs.cells()), runs.lengths());
    }
    if (formula instanceof Formula.Connected connected) {
      return encoders
          .graphs()
          .connected(signals(connected.nodes()), edges(connected.edges(), edge -> Circuit.TRUE));
    }
    if (formula instanceof Formula.Loop loop) {
      return encoders
          .graphs()
          .loop(loop.nodeCount(), edges(loop.edges(), edge -> signal(loop.chosen().get(edge))));
    }
    return tour((Formula.Circuit) formula);
  }

  static List<GraphConstraints.Edge> edges(List<Formula.Edge> edges, IntUnaryOperator presence) {
    List<GraphConstraints.Edge> result = new ArrayList<>();
    for (Formula.Edge edge : edges) {
      result.add(
          new GraphConstraints.Edge(edge.from(), edge.to(), presence.applyAsInt(result.size())));
    }
    return result;
  }

  private int tour(Formula.Circuit tour) {
    List<IntegerValue> successors = terms.values(tour.successors());
    List<GraphConstraints.Edge> arcs = new ArrayList<>();
    for (int from = 0; from < successors.size(); from++) {
      circuit.budget().check();
      for (int to = 0; to < successors.size(); to++) {
        int taken = successors.get(from).equalTo(tour.labels().get(to));
        if (taken != Circuit.FALSE) {
          arcs.add(new GraphConstraints.Edge(from, to, taken));
        }
      }
    }
    return encoders.graphs().tour(successors.size(), arcs);
  }
}
