package dev.riddle.server.lsp.text;

import dev.riddle.language.editing.Folding;
import dev.riddle.language.editing.Outline;
import dev.riddle.language.editing.OutlineEntry;
import dev.riddle.language.source.Span;
import dev.riddle.language.syntax.format.Formatter;
import dev.riddle.server.lsp.client.Editor;
import dev.riddle.server.lsp.document.Document;
import dev.riddle.server.lsp.document.Ranges;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Outline, folding and formatting. */
public final class Structure {
  private Structure() {}

  public static List<Either<SymbolInformation, DocumentSymbol>> outline(
      Editor editor, Document document) {
    List<OutlineEntry> entries = Outline.of(document.parsed().model());
    if (editor.nestsSymbols()) {
      return entries.stream()
          .map(entry -> Either.<SymbolInformation, DocumentSymbol>forRight(nested(entry)))
          .toList();
    }
    return flat(entries, document.uri())
        .map(Either::<SymbolInformation, DocumentSymbol>forLeft)
        .toList();
  }

  private static DocumentSymbol nested(OutlineEntry entry) {
    return new DocumentSymbol(
        entry.title(),
        kindOf(entry),
        Ranges.of(entry.span()),
        Ranges.of(entry.head()),
        entry.detail(),
        entry.children().stream().map(Structure::nested).toList());
  }

  @SuppressWarnings("deprecation") // The flat form is all that some clients understand.
  private static Stream<SymbolInformation> flat(List<OutlineEntry> entries, String uri) {
    return entries.stream()
        .flatMap(
            entry -> {
              Location place = new Location(uri, Ranges.of(entry.span()));
              SymbolInformation symbol = new SymbolInformation(entry.title(), kindOf(entry), place);
              return Stream.concat(Stream.of(symbol), flat(entry.children(), uri));
            });
  }

  private static SymbolKind kindOf(OutlineEntry entry) {
    return switch (entry.kind()) {
      case CONSTANT -> SymbolKind.Constant;
      case FUNCTION -> SymbolKind.Function;
      case UNKNOWN -> SymbolKind.Variable;
      case ARRAY -> SymbolKind.Array;
      case ENUM -> SymbolKind.Enum;
      case MEMBER -> SymbolKind.EnumMember;
      case PUZZLE -> SymbolKind.Struct;
      case LOOP -> SymbolKind.Namespace;
      case STATEMENT -> SymbolKind.Boolean;
    };
  }

  public static List<FoldingRange> folds(Document document) {
    return Folding.of(document.parsed()).stream().map(Structure::fold).toList();
  }

  private static FoldingRange fold(Folding.Region region) {
    FoldingRange range = new FoldingRange(region.firstLine() - 1, region.lastLine() - 1);
    if (region.comment()) {
      range.setKind(FoldingRangeKind.Comment);
    }
    return range;
  }

  /** Text with syntax errors gets no edit, and no failure that would pop up at every save. */
  public static List<TextEdit> format(Document document) {
    if (!document.parsed().wellFormed()) {
      return List.of();
    }
    String text = document.source().text();
    String formatted = Formatter.format(document.parsed());
    Span whole = new Span(document.source(), 0, text.length());
    return formatted.equals(text) ? List.of() : List.of(Ranges.edit(whole, formatted));
  }
}
