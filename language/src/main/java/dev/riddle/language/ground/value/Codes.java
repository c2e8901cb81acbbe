package dev.riddle.language.ground.value;

import dev.riddle.language.model.Datum;
import dev.riddle.language.model.Term;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers constants of any kind, so that a term can stand for a choice among them. */
public final class Codes {
  private final Map<Datum, Term> codes = new HashMap<>();
  private final List<Value> constants = new ArrayList<>();

  public Term codeOf(Value constant) {
    Datum datum = Values.datum(constant);
    Term code = codes.get(datum);
    if (code == null) {
      code = Value.Int.of(constants.size()).term();
      codes.put(datum, code);
      constants.add(constant);
    }
    return code;
  }

  public Value constantOf(BigInteger code) {
    return constants.get(code.intValueExact());
  }
}
