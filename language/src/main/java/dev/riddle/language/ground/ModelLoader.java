package dev.riddle.language.ground;

import dev.riddle.language.model.Datum;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.source.ModelException;
import dev.riddle.language.source.Source;
import dev.riddle.language.syntax.ParsedModel;
import dev.riddle.language.syntax.Parser;
import dev.riddle.solver.budget.Budget;
import java.util.Map;
import java.util.Optional;

/**
 * Parses a model once, and grounds it for any params. Call it on a deep stack; any number of
 * threads may share one loader.
 */
public final class ModelLoader {
  private final ParsedModel parsed;

  /** Takes a model that is already parsed, and throws {@link ModelException} if it has errors. */
  public ModelLoader(ParsedModel parsed) {
    if (parsed.hasErrors()) {
      throw new ModelException(parsed.diagnostics());
    }
    this.parsed = parsed;
  }

  /** Parses a model, and throws {@link ModelException} if it has errors. */
  public static ModelLoader parse(Source source, Budget budget) {
    return new ModelLoader(Parser.parse(source, budget));
  }

  /** Parses and grounds a model with its own params. */
  public static GroundModel load(Source source, Budget budget) {
    return parse(source, budget).ground(Map.of(), budget);
  }

  /**
   * Grounds the model. Its warnings include the parser's.
   *
   * @param arguments replacements for params, by name
   * @throws ModelException if the model or an argument has errors, or passes a limit
   */
  public GroundModel ground(Map<String, Argument> arguments, Budget budget) {
    return new Grounding(parsed, arguments, budget).ground();
  }

  /** The value of a top-level name, if it is a constant that has no error. */
  public Optional<Datum> constant(String name, Map<String, Argument> arguments, Budget budget) {
    return new Grounding(parsed, arguments, budget).constant(name);
  }
}
