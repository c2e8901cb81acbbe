package dev.riddle.server.lsp.view;

import dev.riddle.language.analysis.result.CheckResult;
import dev.riddle.language.analysis.result.Proof;
import dev.riddle.language.model.Assignment;
import dev.riddle.language.model.Formula;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.model.Instance;
import dev.riddle.language.model.Node;
import dev.riddle.language.model.Nodes;
import dev.riddle.language.model.Term;
import dev.riddle.language.model.Unknown;
import dev.riddle.language.model.Word;
import dev.riddle.language.source.Span;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.jspecify.annotations.Nullable;

/** Marks each prove statement that is refuted, with a counterexample, or that holds vacuously. */
final class ProofDiagnostics {
  private static final int UNKNOWNS_NAMED = 12;

  private ProofDiagnostics() {}

  static Stream<Diagnostic> of(GroundModel model, CheckResult check) {
    Map<Span, Diagnostic> firstByStatement = new LinkedHashMap<>();
    for (int i = 0; i < check.proofs().size(); i++) {
      Proof proof = check.proofs().get(i);
      Formula claim = model.claims().get(i).formula();
      Assignment counterexample = proof.counterexample();
      Span statement = proof.claim().span();
      if (counterexample != null) {
        firstByStatement.computeIfAbsent(
            statement, span -> refuted(proof.claim(), claim, counterexample));
      } else if (proof.answer() == Proof.Answer.VACUOUS) {
        firstByStatement.computeIfAbsent(statement, span -> vacuous(proof.claim()));
      }
    }
    return firstByStatement.values().stream();
  }

  private static Diagnostic refuted(Instance instance, Formula claim, Assignment counterexample) {
    List<Unknown> read = unknownsOf(claim);
    String values =
        Words.some(
            read,
            UNKNOWNS_NAMED,
            unknown -> unknown.name() + " = " + counterexample.datum(unknown).text());
    String message =
        "Refuted: "
            + Words.instance(instance)
            + (read.isEmpty() ? " is always false." : ". Counterexample: " + values + ".");
    return Marks.diagnostic(instance.span(), DiagnosticSeverity.Error, message, "refuted");
  }

  private static Diagnostic vacuous(Instance instance) {
    String message = "This holds only vacuously, because the model has no solution.";
    return Marks.diagnostic(
        instance.statement().head(), DiagnosticSeverity.Warning, message, "vacuous");
  }

  private static List<Unknown> unknownsOf(Formula claim) {
    return Nodes.bottomUp(List.of(claim)).stream()
        .flatMap(node -> Stream.ofNullable(unknownOf(node)))
        .distinct()
        .sorted(Comparator.comparingInt(Unknown::id))
        .toList();
  }

  private static @Nullable Unknown unknownOf(Node node) {
    if (node instanceof Formula.Variable variable) {
      return variable.unknown();
    }
    if (node instanceof Term.Variable variable) {
      return variable.unknown();
    }
    return node instanceof Word.Variable variable ? variable.unknown() : null;
  }
}
