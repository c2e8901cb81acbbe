package dev.riddle.server.lsp.hover;

import dev.riddle.language.analysis.result.Fact;
import dev.riddle.language.model.Assignment;
import dev.riddle.language.model.Datum;
import dev.riddle.language.model.Declaration;
import dev.riddle.language.model.Domain;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.model.LogicGrid;
import dev.riddle.language.render.layout.Sheet;
import dev.riddle.language.render.layout.Values;
import dev.riddle.language.syntax.names.Symbol;
import dev.riddle.server.lsp.live.Selection;
import dev.riddle.server.lsp.live.Session;
import dev.riddle.server.lsp.live.Snapshot;
import dev.riddle.server.lsp.live.Stage;
import dev.riddle.server.lsp.view.Certainty;
import dev.riddle.server.lsp.view.Page;
import dev.riddle.server.lsp.view.Verdicts;
import dev.riddle.server.lsp.view.Words;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The hover on an unknown or a logic grid: its domain, and its value in the shown solution. */
final class UnknownHovers {
  private static final int VALUES_NAMED = 12;

  private UnknownHovers() {}

  static Page unknown(Session session, Symbol symbol) {
    Snapshot snapshot = session.await(Stage.EXPLAINING, Hovers.PATIENCE);
    GroundModel model = snapshot.model();
    Optional<Declaration> found =
        Stream.ofNullable(model)
            .flatMap(ground -> ground.declarations().stream())
            .filter(declaration -> declaration.span().equals(symbol.name().span()))
            .findFirst();
    if (model == null || found.isEmpty()) {
      return NameHovers.definition(symbol);
    }
    Declaration declaration = found.get();
    Page page = new Page().code(signature(declaration, symbol.kind()));
    addValue(page, snapshot, model, declaration);
    if (snapshot.sizes() != null) {
      SizeSections.add(page, snapshot.sizes(), declaration.span());
    }
    return page;
  }

  private static void addValue(
      Page page, Snapshot snapshot, GroundModel model, Declaration declaration) {
    Selection selection = snapshot.selection();
    if (selection == null) {
      page.text("No value: " + Verdicts.headline(snapshot));
      return;
    }
    Assignment values = selection.solution().values();
    Certainty certainty = Certainty.in(snapshot).apply(declaration);
    page.value(declaration.name(), Values.of(declaration, values)).markdown(certainty.sentence());
    if (certainty.kind() == Certainty.Kind.PARTLY_FORCED && snapshot.check() != null) {
      List<Fact> forced = snapshot.check().forced().items();
      page.sheet(Sheet.ofFacts(only(model, List.of(declaration), List.of()), forced, List.of()));
    }
  }

  static Page logicGrid(Session session, Symbol symbol) {
    Snapshot snapshot = session.await(Stage.SEARCHING, Hovers.PATIENCE);
    GroundModel model = snapshot.model();
    if (model == null || snapshot.selection() == null) {
      return NameHovers.definition(symbol);
    }
    List<LogicGrid> grids =
        model.logicGrids().stream()
            .filter(grid -> symbol.statement().span().touches(grid.span().start() + 1))
            .toList();
    Assignment values = snapshot.selection().solution().values();
    return new Page()
        .text(symbol.name().text() + " is " + symbol.kind().description() + ".")
        .sheet(Sheet.ofUnknowns(only(model, List.of(), grids), values, null));
  }

  /** The model with nothing else to draw. */
  private static GroundModel only(
      GroundModel model, List<Declaration> declarations, List<LogicGrid> grids) {
    return new GroundModel(
        model.source(),
        declarations,
        model.unknowns(),
        grids,
        List.of(),
        List.of(),
        null,
        List.of(),
        List.of(),
        List.of(),
        List.of());
  }

  private static String signature(Declaration declaration, Symbol.Kind kind) {
    String keywords = kind == Symbol.Kind.ITEM ? "" : declaration.aux() ? "aux var " : "var ";
    String indices =
        declaration.indexSets().stream()
            .map(UnknownHovers::describe)
            .collect(Collectors.joining(", "));
    String name = declaration.name() + (indices.isEmpty() ? "" : "[" + indices + "]");
    return keywords + name + ": " + describe(declaration.domain());
  }

  private static String describe(Domain domain) {
    if (domain instanceof Domain.Bool) {
      return "bool";
    }
    if (domain instanceof Domain.Bits bits) {
      return "bits(" + bits.width() + ")";
    }
    if (domain instanceof Domain.Range range) {
      return range.min() + ".." + range.max();
    }
    int size = domain.size().intValueExact();
    if (domain instanceof Domain.Members members && members.allMembers().size() == size) {
      return members.enumName();
    }
    List<BigInteger> values = IntStream.range(0, size).mapToObj(domain::valueAt).toList();
    return "[" + Words.some(values, VALUES_NAMED, value -> Datum.of(domain, value).text()) + "]";
  }
}
