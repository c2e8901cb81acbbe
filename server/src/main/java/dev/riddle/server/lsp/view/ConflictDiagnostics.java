package dev.riddle.server.lsp.view;

import dev.riddle.language.analysis.result.CheckResult;
import dev.riddle.language.analysis.result.Findings;
import dev.riddle.language.model.Instance;
import dev.riddle.language.source.Span;
import dev.riddle.server.lsp.document.Document;
import dev.riddle.server.lsp.document.Ranges;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Location;

/** Underlines each statement and grid cell of a conflict, and links it to the others. */
final class ConflictDiagnostics {
  /** In a larger conflict, linking all places to each other would take quadratic room. */
  private static final int MOST_PLACES_LINKED = 40;

  private static final int OTHERS_NAMED = 3;

  /** A statement or a grid cell, and the instances of the conflict that it stands for. */
  private record Place(Span span, List<Instance> instances) {}

  private final Document document;
  private final Findings<Instance> conflict;
  private final Set<Integer> repairIds;
  private final List<Place> places = new ArrayList<>();

  ConflictDiagnostics(Document document, CheckResult check) {
    this.document = document;
    this.conflict = check.conflict();
    this.repairIds = idsOf(check.repairs().items());
    Marks.byStatement(conflict.items())
        .forEach((span, instances) -> places.add(new Place(span, instances)));
    for (Instance instance : conflict.items()) {
      Marks.cellsOf(instance).forEach(cell -> places.add(new Place(cell, List.of(instance))));
    }
  }

  Stream<Diagnostic> all() {
    return places.stream().map(this::diagnostic);
  }

  private Diagnostic diagnostic(Place place) {
    Diagnostic diagnostic =
        Marks.diagnostic(place.span(), DiagnosticSeverity.Error, message(place), "conflict");
    diagnostic.setRelatedInformation(
        places.stream()
            .filter(other -> !other.equals(place))
            .limit(isLarge() ? OTHERS_NAMED : MOST_PLACES_LINKED)
            .map(this::link)
            .toList());
    return diagnostic;
  }

  private boolean isLarge() {
    return places.size() > MOST_PLACES_LINKED;
  }

  private DiagnosticRelatedInformation link(Place place) {
    Location location = new Location(document.uri(), Ranges.of(place.span()));
    return new DiagnosticRelatedInformation(location, Marks.describe(place.instances()));
  }

  private String message(Place place) {
    String caveat = conflict.complete() ? "" : " This conflict may not be minimal yet.";
    return "No solution: "
        + Marks.describe(place.instances())
        + " "
        + clash(place)
        + "."
        + caveat
        + repairAdvice(place);
  }

  private String clash(Place place) {
    int others = conflict.items().size() - place.instances().size();
    if (others == 0) {
      return place.instances().size() == 1 ? "can never hold" : "cannot all hold";
    }
    return "cannot hold together with "
        + (isLarge() ? Words.count(others, "other constraint") : othersThan(place));
  }

  private String othersThan(Place place) {
    Set<Integer> own = idsOf(place.instances());
    List<Instance> rest =
        conflict.items().stream()
            .filter(instance -> !own.contains(instance.id()))
            .sorted(Comparator.comparingInt(instance -> instance.span().start()))
            .toList();
    return Words.some(List.copyOf(Marks.byStatement(rest).values()), OTHERS_NAMED, Marks::describe);
  }

  private static Set<Integer> idsOf(List<Instance> instances) {
    return instances.stream().map(Instance::id).collect(Collectors.toSet());
  }

  private String repairAdvice(Place place) {
    List<Instance> repairs =
        place.instances().stream().filter(instance -> repairIds.contains(instance.id())).toList();
    if (repairs.isEmpty()) {
      return "";
    }
    if (place.instances().size() == 1) {
      return " Without this hint there is a solution.";
    }
    return " Without " + Marks.oneOf(repairs) + " there is a solution.";
  }
}
