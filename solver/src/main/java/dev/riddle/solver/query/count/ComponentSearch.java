package dev.riddle.solver.query.count;

import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.cnf.IntList;
import dev.riddle.solver.engine.Outcome;
import dev.riddle.solver.engine.Solver;
import dev.riddle.solver.query.Effort;
import dev.riddle.solver.query.count.Splitter.Split;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.stream.IntStream;

/**
 * Counts by branching in one fixed order, multiplying the counts of components and caching them
 * (Sang and others 2004). It can pause after any step.
 *
 * <p>It learns no clauses. Instead it asks a solver, the oracle, whether a branch has a model:
 * always where the formula falls apart, so that no part is counted in vain, and otherwise as often
 * as dead ends have shown to be worthwhile.
 */
final class ComponentSearch {
  /** Up to this many variables, searching a branch is cheaper than asking about it. */
  private static final int SMALL = 48;

  private static final long CONFLICTS_PER_QUESTION = 200;

  private final ConstraintIndex index;
  private final int[] rank;
  private final ComponentCache cache;
  private final Solver oracle;
  private final Residual residual;
  private final Splitter splitter;
  private final Deque<Node> path = new ArrayDeque<>();
  private final IntList decisions = new IntList();

  /** On the components of a satisfiable branch, the values of a model. */
  private final boolean[] witness;

  private BigInteger total = BigInteger.ZERO;

  /** The propagations that the oracle may spend: about what dead ends have cost. */
  private long oracleCredit;

  /** A component being counted, and the state of its current branch. */
  private static final class Node {
    final Component component;
    final Deque<Component> waiting = new ArrayDeque<>(2);
    final int mark;

    /** The literal of the branch still to come, or 0. */
    int alternative;

    BigInteger finishedBranch = BigInteger.ZERO;
    BigInteger product = BigInteger.ZERO;
    boolean satisfiable;

    Node(Component component, int mark) {
      this.component = component;
      this.mark = mark;
    }

    void abandonBranch() {
      product = BigInteger.ZERO;
      waiting.clear();
    }
  }

  /** Variables of a lower {@code rank} are decided first. The oracle holds the same formula. */
  ComponentSearch(ConstraintIndex index, int[] rank, ComponentCache cache, Solver oracle) {
    this.index = index;
    this.rank = rank;
    this.cache = cache;
    this.oracle = oracle;
    residual = new Residual(index);
    splitter = new Splitter(index, residual);
    witness = new boolean[index.variableCount() + 1];
    int[] variables = IntStream.rangeClosed(1, index.variableCount()).toArray();
    Node root = new Node(new Component(variables, new int[0], residual::missing), 0);
    path.push(root);
    if (residual.start()) {
      split(root, variables);
    }
  }

  boolean isFinished() {
    return path.isEmpty();
  }

  /** The number of visits of constraints so far, apart from the oracle's. */
  long work() {
    return residual.work() + splitter.work();
  }

  /** The models accounted for so far: all of them, once the search is finished. */
  BigInteger lowerBound() {
    BigInteger bound = isFinished() ? total : BigInteger.ONE;
    for (Node node : path) {
      if (node.satisfiable) {
        bound = bound.max(BigInteger.ONE);
      } else if (!node.waiting.isEmpty()) {
        bound = BigInteger.ZERO;
      }
      bound = node.finishedBranch.add(node.product.multiply(bound));
    }
    return bound;
  }

  void step(Budget budget) {
    Node node = path.getFirst();
    if (node.waiting.isEmpty()) {
      closeBranch(node);
    } else if (!node.satisfiable && isLarge(node.waiting) && isWorthAsking(node.waiting)) {
      askOracle(node, budget);
    } else {
      enter(node, node.waiting.removeFirst());
    }
  }

  private static boolean isLarge(Deque<Component> components) {
    int variables = 0;
    for (Component component : components) {
      variables += component.variableCount();
    }
    return variables > SMALL;
  }

  private boolean isWorthAsking(Deque<Component> components) {
    return components.size() > 1
        || oracleCredit > 0
        || Arrays.stream(components.getFirst().variables()).noneMatch(index::isProjected);
  }

  private void askOracle(Node node, Budget budget) {
    long before = Effort.of(oracle);
    Outcome outcome = oracle.solveWithin(CONFLICTS_PER_QUESTION, decisions.toArray(), budget);
    oracleCredit -= Effort.of(oracle) - before;
    if (outcome == Outcome.SATISFIABLE) {
      node.satisfiable = true;
      for (int variable : node.component.variables()) {
        witness[variable] = oracle.isTrue(variable);
      }
    } else if (outcome == Outcome.UNSATISFIABLE) {
      if (node.waiting.size() == 1) {
        cache.put(node.waiting.getFirst(), BigInteger.ZERO);
      }
      node.abandonBranch();
    }
  }

  private void enter(Node parent, Component component) {
    BigInteger known = cache.get(component);
    if (known != null) {
      multiply(parent, known);
      return;
    }
    int[] variables = component.variables();
    int variable = firstInOrder(variables);
    if (parent.satisfiable && !index.isProjected(variable)) {
      cache.put(component, BigInteger.ONE);
      return;
    }
    Node node = new Node(component, residual.mark());
    int literal = witness[variable] ? variable : -variable;
    node.alternative = -literal;
    node.satisfiable = parent.satisfiable;
    path.push(node);
    openBranch(node, literal, variables);
  }

  /** A projected variable, as long as there is one. */
  private int firstInOrder(int[] variables) {
    int first = variables[0];
    for (int variable : variables) {
      if (index.isProjected(variable)
          && (!index.isProjected(first) || rank[variable] < rank[first])) {
        first = variable;
      }
    }
    return first;
  }

  private void openBranch(Node node, int literal, int[] variables) {
    decisions.add(literal);
    node.product = BigInteger.ZERO;
    if (residual.decide(literal)) {
      split(node, variables);
    }
  }

  private void split(Node node, int[] variables) {
    Split split = splitter.split(variables);
    node.product = BigInteger.ONE.shiftLeft(split.freeVariables());
    for (Component component : split.components()) {
      BigInteger known = cache.get(component);
      if (known != null) {
        multiply(node, known);
      } else if (node.product.signum() != 0) {
        node.waiting.add(component);
      }
    }
  }

  private static void multiply(Node node, BigInteger count) {
    node.product = node.product.multiply(count);
    if (count.signum() == 0) {
      node.abandonBranch();
    }
  }

  private void closeBranch(Node node) {
    BigInteger count = node.finishedBranch.add(node.product);
    if (path.size() == 1) {
      path.pop();
      total = count;
      return;
    }
    residual.undoTo(node.mark);
    int decided = decisions.removeLast();
    boolean onlyExistence = !index.isProjected(Math.abs(decided));
    if (node.alternative == 0 || (onlyExistence && count.signum() > 0)) {
      path.pop();
      cache.put(node.component, count);
      oracleCredit += count.signum() == 0 ? node.component.variableCount() : 0;
      multiply(path.getFirst(), count);
    } else {
      node.alternative = 0;
      node.finishedBranch = count;
      node.satisfiable = false;
      openBranch(node, -decided, node.component.variables());
    }
  }
}
