package dev.riddle.language.compile;

import dev.riddle.language.model.Assignment;
import dev.riddle.language.model.Domain;
import dev.riddle.language.model.Unknown;
import dev.riddle.solver.cnf.IntList;
import dev.riddle.solver.cnf.Valuation;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads the values of unknowns from a model. It runs once per solution, so Booleans go fast. */
final class Decoder {
  private final int unknownCount;
  private final int[] booleanIds;
  private final int[] booleanVariables;
  private final int[] otherIds;
  private final List<Representation> others = new ArrayList<>();

  Decoder(int unknownCount, Unknowns unknowns) {
    this.unknownCount = unknownCount;
    IntList ids = new IntList();
    IntList variables = new IntList();
    IntList rest = new IntList();
    for (Unknown unknown : unknowns.mentioned()) {
      if (unknown.domain() instanceof Domain.Bool) {
        ids.add(unknown.id());
        variables.add(unknowns.of(unknown).variables()[0]);
      } else {
        rest.add(unknown.id());
        others.add(unknowns.of(unknown));
      }
    }
    booleanIds = ids.toArray();
    booleanVariables = variables.toArray();
    otherIds = rest.toArray();
  }

  Assignment decode(Valuation model) {
    long[] narrow = new long[unknownCount];
    Map<Integer, BigInteger> wide = new HashMap<>();
    for (int i = 0; i < booleanIds.length; i++) {
      narrow[booleanIds[i]] = model.isTrue(booleanVariables[i]) ? 1 : 0;
    }
    for (int i = 0; i < otherIds.length; i++) {
      BigInteger value = others.get(i).decode(model);
      narrow[otherIds[i]] = value.longValue();
      if (value.bitLength() >= Long.SIZE) {
        wide.put(otherIds[i], value);
      }
    }
    return new Assignment(narrow, wide);
  }
}
