package dev.riddle.language.analysis.puzzle;

import dev.riddle.language.ground.Argument;
import dev.riddle.language.ground.ModelLoader;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.model.GroundModel.Constraint;
import dev.riddle.language.model.Instance;
import dev.riddle.language.source.ModelException;
import dev.riddle.language.source.Source;
import dev.riddle.language.source.Span;
import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.budget.StoppedException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Drops hints from a model's text. Givens are blanked in their grid. Any other statement is deleted
 * or, if some of its instances stay, guarded. A blank cell need not mean that its hint is gone, so
 * the new text is loaded again, and offered only if it has just the instances that it should.
 */
public final class PuzzleWriter {
  private static final Duration TIME_AFTER_STOP = Duration.ofSeconds(2);

  private final GroundModel model;
  private final Map<String, Argument> arguments;

  /** The arguments are those that the model was loaded with. */
  public PuzzleWriter(GroundModel model, Map<String, Argument> arguments) {
    this.model = model;
    this.arguments = arguments;
  }

  /** The new text of each file that changes; empty if there is no way to write it. */
  public List<Source> write(List<Instance> kept, List<Instance> dropped, Budget budget) {
    // What a stopped run has achieved is still worth writing down.
    Budget time = budget.isSpent() ? Budget.standard().withTimeout(TIME_AFTER_STOP) : budget;
    List<Thinned> statements = Thinned.of(kept, dropped);
    BitSet droppedIds = new BitSet();
    dropped.forEach(hint -> droppedIds.set(hint.id()));
    List<Instance> staying = instancesOf(model).filter(it -> !droppedIds.get(it.id())).toList();
    return rewritten(statements, thinned -> ownCells(thinned, staying))
        .filter(files -> !files.isEmpty() && loadsAs(files, staying, time))
        .or(() -> rewritten(statements, thinned -> List.of()))
        .map(files -> List.copyOf(files.values()))
        .orElse(List.of());
  }

  private static Stream<Instance> instancesOf(GroundModel model) {
    return model.constraints().stream().map(Constraint::instance);
  }

  private static Optional<Map<Source, Source>> rewritten(
      List<Thinned> statements, Function<Thinned, List<Span>> cellsToBlank) {
    Edits edits = new Edits();
    for (Thinned thinned : statements) {
      List<Span> cells = cellsToBlank.apply(thinned);
      if (!cells.isEmpty()) {
        cells.forEach(
            cell -> edits.replace(cell, " ".repeat(Math.max(0, cell.text().length() - 1)) + "."));
      } else if (thinned.kept().isEmpty()) {
        edits.delete(thinned.statement().span());
      } else {
        Optional<String> guarded = Guard.around(thinned);
        if (guarded.isEmpty()) {
          return Optional.empty();
        }
        edits.replace(thinned.statement().span(), guarded.get());
      }
    }
    return Optional.of(edits.apply());
  }

  /** The grid cells that only dropped instances read; none unless each of them has such a cell. */
  private static List<Span> ownCells(Thinned thinned, List<Instance> staying) {
    if (thinned.dropped().get(0).bindings().isEmpty()) {
      return List.of();
    }
    Set<Span> needed =
        staying.stream().flatMap(it -> it.gridCells().stream()).collect(Collectors.toSet());
    List<Span> cells = new ArrayList<>();
    for (Instance hint : thinned.dropped()) {
      if (!cells.addAll(
          hint.gridCells().stream().filter(cell -> !needed.contains(cell)).toList())) {
        return List.of();
      }
    }
    return cells;
  }

  private boolean loadsAs(Map<Source, Source> files, List<Instance> expected, Budget budget) {
    Map<String, Argument> changed = new LinkedHashMap<>(arguments);
    changed.replaceAll((name, argument) -> inNewFiles(argument, files));
    try {
      Source text = files.getOrDefault(model.source(), model.source());
      GroundModel loaded = ModelLoader.parse(text, budget).ground(changed, budget);
      return labels(instancesOf(loaded)).equals(labels(expected.stream()));
    } catch (ModelException | StoppedException unusable) {
      return false;
    }
  }

  private static Argument inNewFiles(Argument argument, Map<Source, Source> files) {
    return argument instanceof Argument.Grid grid
        ? new Argument.Grid(files.getOrDefault(grid.text(), grid.text()))
        : argument;
  }

  private static List<String> labels(Stream<Instance> instances) {
    return instances.map(it -> it.statement().head().text()).toList();
  }
}
