package dev.riddle.language.syntax.format;

import dev.riddle.language.source.ModelException;
import dev.riddle.language.source.Source;
import dev.riddle.language.syntax.ParsedModel;
import dev.riddle.language.syntax.Parser;
import dev.riddle.solver.budget.Budget;

/**
 * Rewrites the space between tokens and nothing else, so meaning, comments and grids survive.
 * Spacing, indentation and the breaks between statements are standard; within a statement the
 * author's line breaks are kept, because they often draw a table.
 */
public final class Formatter {
  private Formatter() {}

  /**
   * The text in the standard layout, with the line ends that it already uses.
   *
   * @throws ModelException if it has syntax errors
   */
  public static String format(Source source, Budget budget) {
    return format(Parser.parse(source, budget));
  }

  /** As {@link #format(Source, Budget)}, for a text that is already parsed. */
  public static String format(ParsedModel parsed) {
    if (!parsed.wellFormed()) {
      throw new ModelException(parsed.diagnostics());
    }
    return new Layout(parsed).print();
  }
}
