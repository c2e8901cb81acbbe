package dev.riddle.solver.encode;

import dev.riddle.solver.encode.circuit.FormulaEncoding;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The encoding chosen for each kind, and a listener for those that get used. */
public final class Choices {
  /** Hears of each use of an encoding. */
  @FunctionalInterface
  public interface Listener {
    void used(Kind kind, Encoding encoding, boolean automatic);
  }

  private final Map<Kind, Encoding> chosen = new EnumMap<>(Kind.class);
  private final Listener listener;

  /** Each encoding sets all its kinds, and the later of two wins. */
  public Choices(List<Encoding> encodings, Listener listener) {
    this.listener = listener;
    for (Encoding encoding : encodings) {
      encoding.kinds().forEach(kind -> chosen.put(kind, encoding));
    }
  }

  public Encoding get(Kind kind) {
    return chosen.getOrDefault(kind, Encoding.AUTO);
  }

  public void noteUse(Kind kind, Encoding encoding) {
    listener.used(kind, encoding, get(kind) != encoding);
  }

  public FormulaEncoding formulaEncoding() {
    Encoding named = get(Kind.FORMULA);
    return named == Encoding.AUTO
        ? FormulaEncoding.COMPACT
        : named.technique(FormulaEncoding.class);
  }
}
