package dev.riddle.language.testing;

import dev.riddle.language.ground.ModelLoader;
import dev.riddle.language.model.Assignment;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.source.Source;
import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.encode.Encoding;
import dev.riddle.solver.encode.Kind;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A small random model over the whole language, as source text, with its answers found by trying
 * every assignment. Nothing here uses the product's own idea of what the text means.
 *
 * <p>An assignment is a {@code long[]} by unknown id, numbered as in {@link Domain}.
 */
public final class RandomModel {
  /** A rule or a hint. The model's ground constraints are these, in this order. */
  public record Requirement(boolean isHint, Predicate<long[]> holds) {}

  private final Random random;
  private final RandomUnknowns unknowns;
  private final RandomFormulas formulas;
  private final StringBuilder text = new StringBuilder();
  private final List<Requirement> requirements = new ArrayList<>();
  private final List<long[]> assignments = new ArrayList<>();
  private final List<Sample> shown = new ArrayList<>();
  private final Sample claim;
  private Sample cost = Sample.of(0);
  private boolean maximizes;

  /** A model without an objective. */
  public static RandomModel of(long seed) {
    return new RandomModel(seed, false);
  }

  /** A model that minimizes, maximizes or has preferences. */
  public static RandomModel optimizing(long seed) {
    return new RandomModel(seed, true);
  }

  private RandomModel(long seed, boolean optimizes) {
    random = new Random(new Random(seed).nextLong());
    unknowns = new RandomUnknowns(random);
    formulas = new RandomFormulas(random, unknowns);
    addAssignments(new long[unknowns.domains.size()], 0);
    text.append(unknowns.text).append(RandomValues.FUNCTIONS);
    Sample shared = formulas.values.integer(2);
    text.append("let shared = ").append(shared.text()).append(";\n");
    formulas.values.named.add(shared.named("shared"));
    for (int count = 1 + random.nextInt(4); count > 0; count--) {
      addRequirement();
    }
    if (optimizes) {
      addObjective();
    }
    claim = formulas.formula(2);
    text.append("prove ").append(claim.text()).append(";\n");
    shown.addAll(List.of(formulas.values.integer(3), formulas.requirement(3)));
    shown.forEach(sample -> text.append("show ").append(sample.text()).append(";\n"));
  }

  /** Some encodings, of any kinds, in any order. */
  public static List<Encoding> someEncodings(Random random) {
    List<Encoding> chosen = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      List<Encoding> options = Encoding.of(kind);
      if (random.nextInt(4) > 0) {
        chosen.add(options.get(random.nextInt(options.size())));
      }
    }
    Collections.shuffle(chosen, random);
    return chosen;
  }

  private void addAssignments(long[] values, int id) {
    if (id == values.length) {
      if (unknowns.itemsDiffer(values)) {
        assignments.add(values.clone());
      }
      return;
    }
    for (long value : unknowns.domains.get(id)) {
      values[id] = value;
      addAssignments(values, id + 1);
    }
  }

  /** Mostly skips a requirement that never or always holds, since it would test little. */
  private void addRequirement() {
    Sample sample;
    long holding;
    do {
      sample = formulas.requirement(1 + random.nextInt(3));
      holding = assignments.stream().filter(sample::holds).count();
    } while (holding % assignments.size() == 0 && random.nextInt(8) > 0);
    boolean isHint = random.nextBoolean();
    requirements.add(new Requirement(isHint, sample::holds));
    text.append(isHint ? "hint " : "rule ").append(sample.text()).append(using()).append(";\n");
  }

  private String using() {
    List<Encoding> encodings = random.nextInt(4) == 0 ? someEncodings(random) : List.of();
    return encodings.isEmpty()
        ? ""
        : encodings.stream().map(Encoding::key).collect(Collectors.joining(", ", " using ", ""));
  }

  private void addObjective() {
    if (random.nextBoolean()) {
      maximizes = random.nextBoolean();
      cost = formulas.values.integer(2);
      text.append(maximizes ? "maximize " : "minimize ").append(cost.text()).append(";\n");
      return;
    }
    for (int count = 1 + random.nextInt(4); count > 0; count--) {
      Sample wish = formulas.requirement(1);
      int weight = 1 + random.nextInt(5);
      text.append("prefer %s weight %d%s;\n".formatted(wish.text(), weight, using()));
      Sample price = Sample.conditional(wish, Sample.of(0), Sample.of(weight));
      cost = Sample.strict("", List.of(cost, price), xs -> xs.get(0).add(xs.get(1)));
    }
  }

  public String text() {
    return text.toString();
  }

  public GroundModel ground() {
    return ModelLoader.load(new Source("random.riddle", text()), Budget.standard());
  }

  public List<Requirement> requirements() {
    return List.copyOf(requirements);
  }

  /** Every assignment that the declarations allow. */
  public List<long[]> assignments() {
    return List.copyOf(assignments);
  }

  public boolean satisfiesRequirements(long[] values) {
    return requirements.stream().allMatch(requirement -> requirement.holds().test(values));
  }

  /** The objective's value or the preferences' cost, 0 with neither; null if it is undefined. */
  public BigInteger objective(long[] values) {
    return cost.at(values);
  }

  public Optional<BigInteger> optimum() {
    Comparator<BigInteger> order =
        maximizes ? Comparator.reverseOrder() : Comparator.naturalOrder();
    return assignments.stream()
        .filter(this::satisfiesRequirements)
        .map(this::objective)
        .filter(Objects::nonNull)
        .min(order);
  }

  /** The solutions, which with an objective are the optimal ones, each {@link #projected}. */
  public Set<List<Long>> solutions() {
    Optional<BigInteger> optimum = optimum();
    return assignments.stream()
        .filter(this::satisfiesRequirements)
        .filter(values -> optimum.isPresent() && optimum.get().equals(objective(values)))
        .map(this::projected)
        .collect(Collectors.toSet());
  }

  /** The values of the unknowns that are not aux. */
  public List<Long> projected(long[] values) {
    return IntStream.range(0, values.length)
        .filter(id -> !unknowns.aux.get(id))
        .mapToObj(id -> values[id])
        .toList();
  }

  public long[] valuesOf(Assignment assignment) {
    return IntStream.range(0, unknowns.domains.size()).mapToLong(assignment::longValue).toArray();
  }

  /** Whether the model's one prove statement is true of an assignment. */
  public boolean claimHolds(long[] values) {
    return claim.holds(values);
  }

  /** What the model's two show statements give, as text. */
  public List<String> shown(long[] values) {
    return List.of(
        Objects.toString(shown.get(0).at(values), "_"),
        Boolean.toString(shown.get(1).holds(values)));
  }
}
