package dev.riddle.server.lsp.hover;

import dev.riddle.language.compile.Provenance;
import dev.riddle.language.ground.ModelLoader;
import dev.riddle.language.model.Datum;
import dev.riddle.language.render.data.ModelJson;
import dev.riddle.language.source.Span;
import dev.riddle.language.syntax.ParsedModel;
import dev.riddle.language.syntax.ast.Builtin;
import dev.riddle.language.syntax.names.Occurrence;
import dev.riddle.language.syntax.names.Symbol;
import dev.riddle.server.lsp.live.Session;
import dev.riddle.server.lsp.view.Page;
import dev.riddle.solver.budget.StoppedException;
import dev.riddle.solver.encode.Encoding;
import dev.riddle.solver.encode.Kind;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The hover on a name: documentation, or a definition with its value. */
final class NameHovers {
  private NameHovers() {}

  static Optional<Page> of(Session session, Occurrence occurrence) {
    if (occurrence.role() == Occurrence.Role.ENCODING) {
      return Encoding.named(occurrence.name().text()).map(NameHovers::encoding);
    }
    Symbol symbol = occurrence.symbol();
    if (symbol == null) {
      return occurrence
          .builtin()
          .map(builtin -> builtin(session, builtin, occurrence.name().span()));
    }
    return Optional.of(declared(session, symbol));
  }

  private static Page encoding(Encoding encoding) {
    String kinds = encoding.kinds().stream().map(Kind::title).collect(Collectors.joining(", "));
    return new Page()
        .code("using " + encoding.key())
        .markdown(encoding.summary())
        .markdown("An encoding for: " + kinds + ".");
  }

  /** A call such as {@code count(xs) <= 3} begins a cardinality phrase, and has its size too. */
  private static Page builtin(Session session, Builtin builtin, Span name) {
    Page page = new Page().code(builtin.signature()).markdown(builtin.documentation());
    Provenance sizes = session.snapshot().sizes();
    if (sizes != null) {
      sizes
          .phraseAt(name.start())
          .filter(phrase -> phrase.start() == name.start())
          .ifPresent(phrase -> SizeSections.add(page, sizes, phrase));
    }
    return page;
  }

  private static Page declared(Session session, Symbol symbol) {
    return switch (symbol.kind()) {
      case UNKNOWN, ITEM -> UnknownHovers.unknown(session, symbol);
      case PUZZLE, CATEGORY -> UnknownHovers.logicGrid(session, symbol);
      case PARAM, LET -> constant(session, symbol);
      case FUNCTION, ENUM, MEMBER -> definition(symbol);
      case PARAMETER, LOOP_VARIABLE -> introduction(symbol, new Page().code(symbol.name().text()));
    };
  }

  static Page definition(Symbol symbol) {
    return introduction(symbol, new Page().quote(symbol.statement().span()));
  }

  private static Page introduction(Symbol symbol, Page page) {
    int line = symbol.name().span().line();
    return page.text(
        symbol.name().text() + " is " + symbol.kind().description() + ", from line " + line + ".");
  }

  private static Page constant(Session session, Symbol symbol) {
    String name = symbol.name().text();
    Optional<Datum> value = symbol.isLocal() ? Optional.empty() : valueOf(session, name);
    if (value.isEmpty()) {
      return definition(symbol);
    }
    return new Page().code(ModelJson.word(symbol.kind()) + " " + name).value(name, value.get());
  }

  private static Optional<Datum> valueOf(Session session, String name) {
    ParsedModel parsed = session.document().parsed();
    if (parsed.hasErrors()) {
      return Optional.empty();
    }
    try {
      return new ModelLoader(parsed)
          .constant(name, Map.of(), session.newBudget().withTimeout(Hovers.PATIENCE));
    } catch (StoppedException tooSlow) {
      return Optional.empty();
    }
  }
}
