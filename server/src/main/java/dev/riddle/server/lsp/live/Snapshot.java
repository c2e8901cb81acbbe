package dev.riddle.server.lsp.live;

import dev.riddle.language.analysis.result.CheckResult;
import dev.riddle.language.analysis.result.Optimum;
import dev.riddle.language.analysis.result.Verdict;
import dev.riddle.language.compile.Provenance;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.source.Diagnostic;
import dev.riddle.server.lsp.document.Document;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that is known about one version of a document at one moment.
 *
 * @param diagnostics the errors and warnings of the model itself
 * @param sizes of the CNF that the model exports
 * @param optimum the best solution so far, which may be ahead of the check
 * @param solving whether a search is wanted, by the settings or on request
 */
public record Snapshot(
    Document document,
    Stage stage,
    List<Diagnostic> diagnostics,
    @Nullable GroundModel model,
    @Nullable Provenance sizes,
    @Nullable CheckResult check,
    @Nullable Optimum optimum,
    @Nullable Selection selection,
    boolean solving) {

  /** The verdict as an editor needs it, with the states before and beside one. */
  public enum State {
    PENDING,
    ERROR,
    OFF,
    NONE,
    UNIQUE,
    MULTIPLE,
    /** A solution is known, but not whether it is the only or the best one. */
    SATISFIABLE,
    UNKNOWN
  }

  public State state() {
    if (check != null && check.verdict() != Verdict.UNKNOWN) {
      return State.valueOf(check.verdict().name());
    }
    if (selection != null) {
      return State.SATISFIABLE;
    }
    if (hasErrors()) {
      return State.ERROR;
    }
    if (busy()) {
      return State.PENDING;
    }
    return solving ? State.UNKNOWN : State.OFF;
  }

  public boolean busy() {
    return stage != Stage.IDLE;
  }

  public boolean hasErrors() {
    return diagnostics.stream().anyMatch(Diagnostic::isError);
  }

  /** Whether the work was cut short, and more time could tell more. */
  public boolean canContinue() {
    return !busy() && solving && !hasErrors() && (check == null || !check.complete());
  }
}
