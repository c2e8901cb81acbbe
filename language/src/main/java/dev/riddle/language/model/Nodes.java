package dev.riddle.language.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/** Walks the expression graph without recursion. */
public final class Nodes {
  private Nodes() {}

  /** Every node under the roots, once, each after its operands. */
  public static List<Node> bottomUp(List<? extends Node> roots) {
    List<Node> order = new ArrayList<>();
    Set<Node> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Node> path = new ArrayDeque<>();
    Deque<Iterator<? extends Node>> remaining = new ArrayDeque<>();
    remaining.push(roots.iterator());
    while (!path.isEmpty() || remaining.element().hasNext()) {
      if (remaining.element().hasNext()) {
        Node node = remaining.element().next();
        if (seen.add(node)) {
          path.push(node);
          remaining.push(operands(node).iterator());
        }
      } else {
        remaining.pop();
        order.add(path.pop());
      }
    }
    return order;
  }

  /** The nodes directly under this one, in the order of its record's components. */
  public static List<? extends Node> operands(Node node) {
    if (node instanceof Formula formula) {
      return ofConnective(formula);
    }
    return node instanceof Term term ? ofTerm(term) : ofWord((Word) node);
  }

  private static List<? extends Node> ofConnective(Formula formula) {
    if (formula instanceof Formula.Variable || formula instanceof Formula.Constant) {
      return List.of();
    } else if (formula instanceof Formula.Not not) {
      return List.of(not.operand());
    } else if (formula instanceof Formula.And and) {
      return and.operands();
    } else if (formula instanceof Formula.Or or) {
      return or.operands();
    } else if (formula instanceof Formula.Xor xor) {
      return xor.operands();
    } else if (formula instanceof Formula.Choice choice) {
      return List.of(choice.condition(), choice.then(), choice.otherwise());
    }
    return ofPredicate(formula);
  }

  private static List<? extends Node> ofPredicate(Formula formula) {
    if (formula instanceof Formula.Comparison comparison) {
      return List.of(comparison.left(), comparison.right());
    } else if (formula instanceof Formula.Cardinality cardinality) {
      return joined(cardinality.operands(), List.of(cardinality.bound()));
    } else if (formula instanceof Formula.Membership membership) {
      return List.of(membership.term());
    } else if (formula instanceof Formula.Distinct distinct) {
      return distinct.terms();
    } else if (formula instanceof Formula.Table table) {
      return table.terms();
    } else if (formula instanceof Formula.Runs runs) {
      return runs.cells();
    } else if (formula instanceof Formula.WordComparison comparison) {
      return List.of(comparison.left(), comparison.right());
    } else if (formula instanceof Formula.Bit bit) {
      return List.of(bit.word());
    } else if (formula instanceof Formula.Connected connected) {
      return connected.nodes();
    } else if (formula instanceof Formula.Loop loop) {
      return loop.chosen();
    }
    return ((Formula.Circuit) formula).successors();
  }

  private static List<? extends Node> ofTerm(Term term) {
    if (term instanceof Term.Variable || term instanceof Term.Constant) {
      return List.of();
    } else if (term instanceof Term.Indicator indicator) {
      return List.of(indicator.formula());
    } else if (term instanceof Term.Scaled scaled) {
      return List.of(scaled.term());
    } else if (term instanceof Term.Sum sum) {
      return sum.terms();
    } else if (term instanceof Term.Product product) {
      return List.of(product.left(), product.right());
    } else if (term instanceof Term.Quotient quotient) {
      return List.of(quotient.dividend(), quotient.divisor());
    } else if (term instanceof Term.Remainder remainder) {
      return List.of(remainder.dividend(), remainder.divisor());
    } else if (term instanceof Term.Absolute absolute) {
      return List.of(absolute.term());
    } else if (term instanceof Term.Minimum minimum) {
      return minimum.terms();
    } else if (term instanceof Term.Maximum maximum) {
      return maximum.terms();
    } else if (term instanceof Term.Choice choice) {
      return List.of(choice.condition(), choice.then(), choice.otherwise());
    } else if (term instanceof Term.Element element) {
      return joined(List.of(element.index()), element.options());
    }
    return List.of(((Term.OfWord) term).word());
  }

  private static List<? extends Node> ofWord(Word word) {
    if (word instanceof Word.OfTerm wrapped) {
      return List.of(wrapped.term());
    } else if (word instanceof Word.Choice choice) {
      return List.of(choice.condition(), choice.then(), choice.otherwise());
    } else if (word instanceof Word.Operation operation) {
      return List.of(operation.left(), operation.right());
    }
    return List.of();
  }

  private static List<Node> joined(List<? extends Node> first, List<? extends Node> second) {
    List<Node> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }
}
