package dev.riddle.language.compile;

import dev.riddle.language.model.Unknown;
import java.util.HashMap;
import java.util.Map;

/** Says what literals mean, in the author's names. */
public final class LiteralNames {
  private record Meaning(Unknown unknown, Representation representation, int index) {}

  private final Map<Integer, Meaning> meanings = new HashMap<>();

  LiteralNames(Unknowns unknowns) {
    for (Unknown unknown : unknowns.mentioned()) {
      Representation representation = unknowns.of(unknown);
      int[] variables = representation.variables();
      for (int i = 0; i < variables.length; i++) {
        meanings.put(variables[i], new Meaning(unknown, representation, i));
      }
    }
  }

  /** Whether the variable belongs to an unknown, and was not added by an encoding. */
  public boolean isDeclared(int variable) {
    return meanings.containsKey(variable);
  }

  /**
   * Such as {@code ¬p}, {@code cell[1,3]=4}, {@code x>=3}, or {@code #57} for an added variable.
   */
  public String nameOf(int literal) {
    Meaning meaning = meanings.get(Math.abs(literal));
    if (meaning == null) {
      return (literal > 0 ? "#" : "¬#") + Math.abs(literal);
    }
    return meaning.representation.describe(meaning.unknown, meaning.index, literal > 0);
  }
}
