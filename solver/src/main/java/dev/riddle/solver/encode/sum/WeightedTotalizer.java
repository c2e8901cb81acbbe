package dev.riddle.solver.encode.sum;

import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.encode.circuit.Clausifier;
import dev.riddle.solver.encode.circuit.Demand;
import dev.riddle.solver.encode.circuit.GuardedSink;
import dev.riddle.solver.encode.integer.ValueSet;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The generalized totalizer (Joshi, Martins and Manquinho, 2015): a tree with a variable for each
 * sum that a subtree can make, where all sums past the bound are one.
 */
public final class WeightedTotalizer implements SumEncoding {
  /** A leaf has a ladder; any other node has two halves. */
  private record Node(ValueSet sums, @Nullable Ladder ladder, List<Node> halves) {}

  @Override
  public Optional<Plan> plan(LinearSum sum, long mostClauses, Budget budget) {
    List<Ladder> ladders = Ladder.of(sum);
    ladders.sort(Comparator.comparing(Ladder::top));
    Tree tree = new Tree(Ladder.base(sum).negate().add(BigInteger.ONE), mostClauses, budget);
    Node root = tree.build(ladders);
    if (root == null) {
      return Optional.empty();
    }
    return Optional.of(new Plan(tree.clauses, demand -> tree.forbidExcess(root, demand)));
  }

  private static final class Tree {
    private final BigInteger excess;
    private final long mostClauses;
    private final Budget budget;
    private long clauses;

    Tree(BigInteger excess, long mostClauses, Budget budget) {
      this.excess = excess;
      this.mostClauses = mostClauses;
      this.budget = budget;
    }

    @Nullable Node build(List<Ladder> ladders) {
      if (ladders.size() == 1) {
        Ladder ladder = ladders.get(0);
        return new Node(
            ValueSet.of(Arrays.stream(ladder.weights()).map(excess::min).toList()),
            ladder,
            List.of());
      }
      Node left = build(ladders.subList(0, ladders.size() / 2));
      Node right = left == null ? null : build(ladders.subList(ladders.size() / 2, ladders.size()));
      if (left == null || right == null) {
        return null;
      }
      clauses += (long) left.sums.size() * right.sums.size();
      Set<BigInteger> sums = new HashSet<>();
      for (BigInteger a : left.sums.asList()) {
        budget.check();
        // Each sum is a variable, which takes far more memory than a clause.
        if (clauses + 16L * sums.size() > mostClauses) {
          return null;
        }
        right.sums.asList().forEach(b -> sums.add(a.add(b).min(excess)));
      }
      return new Node(ValueSet.of(sums), null, List.of(left, right));
    }

    void forbidExcess(Node root, Demand demand) {
      int[] outputs = outputs(root, demand.clausifier());
      demand.sink().require(-outputs[root.sums.indexOf(excess)]);
    }

    /** For each sum, a literal that is true when the subtree makes it. */
    private int[] outputs(Node node, Clausifier clausifier) {
      int[] outputs = new int[node.sums.size()];
      Ladder ladder = node.ladder;
      if (ladder != null) {
        Arrays.setAll(outputs, rung -> clausifier.impliedBy(ladder.signal(rung)));
        return outputs;
      }
      GuardedSink out = clausifier.always().sink();
      Node left = node.halves.get(0);
      Node right = node.halves.get(1);
      int[] lefts = outputs(left, clausifier);
      int[] rights = outputs(right, clausifier);
      Arrays.setAll(outputs, i -> i == 0 ? GuardedSink.TRUE : out.newVariable());
      for (int i = 0; i < lefts.length; i++) {
        for (int j = 0; j < rights.length; j++) {
          BigInteger total = left.sums.get(i).add(right.sums.get(j)).min(excess);
          out.addClause(-lefts[i], -rights[j], outputs[node.sums.indexOf(total)]);
        }
      }
      return outputs;
    }
  }
}
