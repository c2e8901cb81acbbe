package dev.riddle.solver.encode.sum;

import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.budget.Limit;
import dev.riddle.solver.budget.LimitExceededException;
import dev.riddle.solver.encode.circuit.Circuit;
import dev.riddle.solver.encode.circuit.Clausifier;
import dev.riddle.solver.encode.circuit.Demand;
import dev.riddle.solver.encode.circuit.GuardedSink;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A reduced decision diagram with a level per term, whose nodes are shared through the interval of
 * bounds that each stands for (Abío and others, 2012; for integers, Abío and Stuckey, 2014).
 */
public final class DecisionDiagram implements SumEncoding {
  /** The memory that an edge takes while the diagram is built. */
  private static final int WIRES_PER_EDGE = 12;

  @Override
  public Optional<Plan> plan(LinearSum sum, long mostClauses, Budget budget) {
    List<Ladder> ladders = Ladder.of(sum);
    // Heavy steps first keep the diagram narrow, and the last level is free, so it gets the
    // longest.
    ladders.sort(
        Comparator.comparing((Ladder ladder) -> ladder.step(1).negate())
            .thenComparingInt(Ladder::size));
    Builder builder = new Builder(ladders, mostClauses, budget);
    Interval root = builder.build(0, Ladder.base(sum).negate());
    if (root == null) {
      return Optional.empty();
    }
    return Optional.of(new Plan(builder.edges, root.node::require));
  }

  /** Says that the terms from one level on stay within some bound. */
  private static final class Node {
    private final @Nullable Ladder ladder;
    private final List<Node> children;
    private final IntSupplier leafSignal;
    private int literal;

    Node(IntSupplier leafSignal) {
      this.ladder = null;
      this.children = List.of();
      this.leafSignal = leafSignal;
    }

    Node(Ladder ladder, List<Node> children) {
      this.ladder = ladder;
      this.children = children;
      this.leafSignal = () -> Circuit.TRUE;
    }

    void require(Demand demand) {
      if (ladder == null) {
        demand.clause(leafSignal.getAsInt());
        return;
      }
      Clausifier clausifier = demand.clausifier();
      for (int rung = 0; rung < children.size(); rung++) {
        if (rung == 0 || children.get(rung) != children.get(rung - 1)) {
          int child = children.get(rung).literal(clausifier);
          if (child != GuardedSink.TRUE) {
            demand.sink().require(-clausifier.impliedBy(ladder.signal(rung)), child);
          }
        }
      }
    }

    private int literal(Clausifier clausifier) {
      if (ladder == null) {
        return clausifier.implying(leafSignal.getAsInt());
      }
      if (literal == 0) {
        literal = clausifier.always().sink().newVariable();
        require(clausifier.unless(-literal));
      }
      return literal;
    }
  }

  /** Every bound from low to high leads to the same node. */
  private record Interval(BigInteger low, BigInteger high, Node node) {}

  private static final class Builder {
    private final List<Ladder> ladders;
    private final long mostEdges;
    private final Budget budget;
    private final List<NavigableMap<BigInteger, Interval>> levels = new ArrayList<>();
    private final BigInteger[] heaviestFrom;
    private final BigInteger infinity;
    private final Node satisfied = new Node(() -> Circuit.TRUE);
    private final Node violated = new Node(() -> Circuit.FALSE);
    private long edges;

    Builder(List<Ladder> ladders, long mostEdges, Budget budget) {
      this.ladders = ladders;
      this.mostEdges = mostEdges;
      this.budget = budget;
      heaviestFrom = new BigInteger[ladders.size() + 1];
      heaviestFrom[ladders.size()] = BigInteger.ZERO;
      for (int level = ladders.size() - 1; level >= 0; level--) {
        heaviestFrom[level] = heaviestFrom[level + 1].add(ladders.get(level).top());
        levels.add(new TreeMap<>());
      }
      infinity = heaviestFrom[0].shiftLeft(1);
    }

    /** Returns null if the diagram grows too large. */
    @Nullable Interval build(int level, BigInteger bound) {
      if (bound.signum() < 0) {
        return new Interval(infinity.negate(), BigInteger.ONE.negate(), violated);
      }
      if (bound.compareTo(heaviestFrom[level]) >= 0) {
        return new Interval(heaviestFrom[level], infinity, satisfied);
      }
      Map.Entry<BigInteger, Interval> below = levels.get(level).floorEntry(bound);
      if (below != null && bound.compareTo(below.getValue().high) <= 0) {
        return below.getValue();
      }
      checkBudget();
      Interval built =
          level == ladders.size() - 1 ? leaf(ladders.get(level), bound) : branch(level, bound);
      if (built != null) {
        levels.get(level).put(built.low, built);
      }
      return built;
    }

    private void checkBudget() {
      budget.check();
      long allowed = budget.limit(Limit.WIRES);
      if (edges * WIRES_PER_EDGE > allowed) {
        throw new LimitExceededException(
            Limit.WIRES,
            allowed,
            "`bdd` needs too many wires here",
            "`adder` grows only with the number of digits");
      }
    }

    private static Interval leaf(Ladder ladder, BigInteger bound) {
      int tooHeavy = ladder.firstAbove(bound);
      BigInteger high = ladder.weights()[tooHeavy].subtract(BigInteger.ONE);
      return new Interval(
          ladder.weights()[tooHeavy - 1], high, new Node(() -> -ladder.signal(tooHeavy)));
    }

    private @Nullable Interval branch(int level, BigInteger bound) {
      Ladder ladder = ladders.get(level);
      int rungs = Math.min(ladder.size(), ladder.firstAbove(bound) + 1);
      List<Node> children = new ArrayList<>(rungs);
      BigInteger low = BigInteger.ZERO;
      BigInteger high = infinity;
      for (int rung = 0; rung < rungs; rung++) {
        BigInteger weight = ladder.weights()[rung];
        Interval child = ++edges > mostEdges ? null : build(level + 1, bound.subtract(weight));
        if (child == null) {
          return null;
        }
        low = low.max(child.low.add(weight));
        high = high.min(child.high.add(weight));
        children.add(child.node);
      }
      boolean irrelevant = children.get(0) == children.get(rungs - 1);
      return new Interval(low, high, irrelevant ? children.get(0) : new Node(ladder, children));
    }
  }
}
