package dev.riddle.language.compile;

import dev.riddle.solver.encode.Cardinalities;
import dev.riddle.solver.encode.Choices;
import dev.riddle.solver.encode.GraphConstraints;
import dev.riddle.solver.encode.LinearConstraints;
import dev.riddle.solver.encode.ValueConstraints;
import dev.riddle.solver.encode.circuit.Circuit;
import dev.riddle.solver.encode.circuit.Clausifier;
import dev.riddle.solver.encode.integer.Arithmetic;
import dev.riddle.solver.engine.LazyConstraint;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The encoders for one set of choices. What they build is shared by all who use that set. */
record Encoders(
    Clausifier clausifier,
    Choices choices,
    Cardinalities cardinalities,
    Arithmetic arithmetic,
    LinearConstraints linear,
    ValueConstraints values,
    GraphConstraints graphs) {
  static Encoders of(
      Clausifier clausifier, Choices choices, @Nullable Consumer<LazyConstraint> lazySolver) {
    Circuit circuit = clausifier.circuit();
    Cardinalities cardinalities = new Cardinalities(clausifier, choices);
    Arithmetic arithmetic =
        new Arithmetic(
            clausifier, signals -> cardinalities.requireAtMost(1, signals, clausifier.always()));
    return new Encoders(
        clausifier,
        choices,
        cardinalities,
        arithmetic,
        new LinearConstraints(clausifier, choices, cardinalities, arithmetic),
        new ValueConstraints(circuit, cardinalities),
        new GraphConstraints(circuit, choices, cardinalities, lazySolver));
  }

  Circuit circuit() {
    return clausifier.circuit();
  }
}
