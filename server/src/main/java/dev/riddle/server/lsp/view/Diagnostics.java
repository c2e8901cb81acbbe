package dev.riddle.server.lsp.view;

import dev.riddle.language.analysis.result.CheckResult;
import dev.riddle.language.model.GroundModel;
import dev.riddle.server.lsp.live.Snapshot;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;

/** The diagnostics of a snapshot: the model's own, then what the analyses have found. */
public final class Diagnostics {
  /** An editor is of no use with more, and slows down. */
  private static final int MOST = 2000;

  private Diagnostics() {}

  static List<Diagnostic> of(Snapshot snapshot) {
    Stream<Diagnostic> all = snapshot.diagnostics().stream().map(Diagnostics::converted);
    CheckResult check = snapshot.check();
    GroundModel model = snapshot.model();
    if (check != null && model != null) {
      Stream<Diagnostic> conflict = new ConflictDiagnostics(snapshot.document(), check).all();
      all =
          Stream.of(all, conflict, ProofDiagnostics.of(model, check), redundant(model, check))
              .flatMap(Function.identity());
    }
    return all.limit(MOST).toList();
  }

  public static Diagnostic converted(dev.riddle.language.source.Diagnostic found) {
    DiagnosticSeverity severity =
        found.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning;
    return Marks.diagnostic(found.span(), severity, found.message(), null);
  }

  private static Stream<Diagnostic> redundant(GroundModel model, CheckResult check) {
    return RedundantHints.of(model, check).stream().map(RedundantHints.Spare::diagnostic);
  }
}
