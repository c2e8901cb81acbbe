package dev.riddle.solver.encode;

import dev.riddle.solver.encode.cardinality.CardinalityEncoding;
import dev.riddle.solver.encode.cardinality.ExactCounter;
import dev.riddle.solver.encode.circuit.Circuit;
import dev.riddle.solver.encode.circuit.Clausifier;
import dev.riddle.solver.encode.circuit.Demand;
import dev.riddle.solver.encode.circuit.SizeCheck;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Bounds on the number of true signals, which may repeat, clash or be constant. */
public final class Cardinalities {
  private record AtMost(int k, List<Integer> operands) {}

  private final Clausifier clausifier;
  private final Circuit circuit;
  private final Choices choices;
  private final Map<AtMost, Integer> shared = new HashMap<>();
  private final Map<Integer, Integer> exactCounts = new HashMap<>();

  public Cardinalities(Clausifier clausifier, Choices choices) {
    this.clausifier = clausifier;
    this.circuit = clausifier.circuit();
    this.choices = choices;
  }

  public int atMost(int bound, int[] signals) {
    int[] operands = withoutConstants(signals);
    int k = bound - countTrue(signals);
    int n = operands.length;
    if (k < 0 || k >= n) {
      return Circuit.constant(k >= n);
    }
    if (k == 0) {
      return circuit.and(Circuit.negated(operands));
    }
    if (k == n - 1) {
      noteNamedChoice(k);
      return -circuit.and(operands);
    }
    AtMost key = new AtMost(k, Arrays.stream(operands).boxed().toList());
    return shared.computeIfAbsent(
        key,
        unused ->
            circuit.condition(
                (holds, demand) -> {
                  if (holds) {
                    requireAtMost(k, operands, demand);
                  } else {
                    requireAtMost(n - k - 1, Circuit.negated(operands), demand);
                  }
                }));
  }

  public int atLeast(int bound, int[] signals) {
    return -atMost(bound - 1, signals);
  }

  public int exactly(int count, int[] signals) {
    int bothBounds = circuit.and(atMost(count, signals), atLeast(count, signals));
    int[] operands = withoutConstants(signals);
    int k = count - countTrue(signals);
    if (choices.get(Kind.AT_MOST_K) != Encoding.AUTO
        || !AutoRules.sharesCounter(k, operands.length)) {
      return bothBounds;
    }
    return exactCounts.computeIfAbsent(
        bothBounds,
        unused ->
            circuit.condition(
                (holds, demand) -> {
                  if (holds) {
                    choices.noteUse(Kind.AT_MOST_K, Encoding.SEQUENTIAL);
                    int[] literals =
                        Arrays.stream(operands).map(clausifier::equivalentTo).toArray();
                    ExactCounter.exactly(k, literals, demand.sink());
                  } else {
                    demand.require(-bothBounds);
                  }
                }));
  }

  public void requireAtMost(int bound, int[] signals, Demand demand) {
    int[] operands = withoutConstants(signals);
    int k = bound - countTrue(signals);
    int n = operands.length;
    if (k <= 0 || k >= n - 1) {
      demand.require(atMost(k, operands));
      return;
    }
    CardinalityEncoding encoding = pick(k, n);
    for (int i = 0; i < n; i++) {
      operands[i] = clausifier.impliedBy(operands[i]);
    }
    encoding.atMost(k, operands, demand.sink());
  }

  private CardinalityEncoding pick(int k, int n) {
    Encoding named = choices.get(kindOf(k));
    Encoding picked = named == Encoding.AUTO ? AutoRules.atMost(k, n) : named;
    choices.noteUse(kindOf(k), picked);
    CardinalityEncoding technique = picked.technique(CardinalityEncoding.class);
    BigInteger clauses = technique.clauseCount(k, n);
    if (!SizeCheck.fits(circuit.budget(), clauses)) {
      throw SizeCheck.refusal(
          circuit.budget(),
          "`" + picked.key() + "`",
          SizeCheck.describe(clauses),
          smallestChoice(k, n));
    }
    return technique;
  }

  private static String smallestChoice(int k, int n) {
    Function<Encoding, BigInteger> size =
        encoding -> encoding.technique(CardinalityEncoding.class).clauseCount(k, n);
    Encoding smallest = Collections.min(Encoding.of(kindOf(k)), Comparator.comparing(size));
    return "the smallest choice, `"
        + smallest.key()
        + "`, needs "
        + SizeCheck.describe(size.apply(smallest));
  }

  /** One clause is the smallest form under any encoding, but naming one here is no mistake. */
  private void noteNamedChoice(int k) {
    if (choices.get(kindOf(k)) != Encoding.AUTO) {
      choices.noteUse(kindOf(k), choices.get(kindOf(k)));
    }
  }

  private static Kind kindOf(int k) {
    return k == 1 ? Kind.AT_MOST_ONE : Kind.AT_MOST_K;
  }

  private static int[] withoutConstants(int[] signals) {
    int[] open = new int[signals.length];
    int size = 0;
    for (int signal : signals) {
      if (!Circuit.isConstant(signal)) {
        open[size++] = signal;
      }
    }
    return size == open.length ? open : Arrays.copyOf(open, size);
  }

  private static int countTrue(int[] signals) {
    int count = 0;
    for (int signal : signals) {
      count += signal == Circuit.TRUE ? 1 : 0;
    }
    return count;
  }
}
