package dev.riddle.language.compile;

import dev.riddle.language.model.Datum;
import dev.riddle.language.model.Domain;
import dev.riddle.language.model.Unknown;
import dev.riddle.solver.cnf.Valuation;
import dev.riddle.solver.encode.IntegerUnknown;
import dev.riddle.solver.encode.integer.FreeInteger;
import java.math.BigInteger;

/** The variables that stand for one unknown. */
sealed interface Representation {
  /** Their values and the unknown's determine each other. */
  int[] variables();

  BigInteger decode(Valuation model);

  /** What it means that the variable at this index is true, or false. */
  String describe(Unknown unknown, int index, boolean truth);

  /** A Boolean, or a bit-vector with its lowest bit first. */
  record Bits(int[] signals, @Override int[] variables) implements Representation {
    @Override
    public BigInteger decode(Valuation model) {
      return FreeInteger.readUnsigned(variables, model);
    }

    @Override
    public String describe(Unknown unknown, int index, boolean truth) {
      boolean isBool = unknown.domain() instanceof Domain.Bool;
      return (truth ? "" : "¬")
          + (isBool ? unknown.name() : "bit(" + unknown.name() + "," + index + ")");
    }
  }

  /** An integer or an enum member. */
  record Numeric(IntegerUnknown integer) implements Representation {
    @Override
    public int[] variables() {
      return integer.variables().variables();
    }

    @Override
    public BigInteger decode(Valuation model) {
      return integer.variables().decode(model);
    }

    @Override
    public String describe(Unknown unknown, int index, boolean truth) {
      FreeInteger free = integer.variables();
      return switch (free.encoding()) {
        case DIRECT -> unknown.name() + (truth ? "=" : "≠") + valueText(unknown, index);
        case ORDER -> unknown.name() + (truth ? ">=" : "<") + valueText(unknown, index + 1);
        case BINARY -> {
          BigInteger offset = free.value().binary().offset();
          String shift =
              offset.signum() == 0 ? "" : (offset.signum() < 0 ? "+" : "-") + offset.abs();
          yield (truth ? "" : "¬") + "bit(" + unknown.name() + shift + "," + index + ")";
        }
      };
    }

    private static String valueText(Unknown unknown, int index) {
      return Datum.of(unknown.domain(), unknown.domain().valueAt(index)).text();
    }
  }
}
