package dev.riddle.server.lsp.text;

import dev.riddle.language.editing.Navigation;
import dev.riddle.language.editing.Rename;
import dev.riddle.language.source.Span;
import dev.riddle.language.syntax.names.Occurrence;
import dev.riddle.language.syntax.names.Occurrence.Role;
import dev.riddle.server.lsp.client.Editor;
import dev.riddle.server.lsp.client.Failures;
import dev.riddle.server.lsp.document.Document;
import dev.riddle.server.lsp.document.Ranges;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;

/** Definition, references, highlights and rename. */
public final class Usages {
  private Usages() {}

  public static Either<List<? extends Location>, List<? extends LocationLink>> definition(
      Document document, Position position) {
    Optional<Span> found = Navigation.definition(document.parsed(), document.offsetAt(position));
    return Either.forLeft(found.stream().map(span -> location(document, span)).toList());
  }

  public static List<Location> references(Document document, ReferenceParams params) {
    boolean withDeclaration =
        params.getContext() == null || params.getContext().isIncludeDeclaration();
    return occurrences(document, params.getPosition())
        .filter(found -> withDeclaration || found.role() != Role.DECLARATION)
        .map(found -> location(document, found.name().span()))
        .toList();
  }

  public static List<DocumentHighlight> highlights(Document document, Position position) {
    return occurrences(document, position).map(Usages::highlight).toList();
  }

  private static DocumentHighlight highlight(Occurrence found) {
    return new DocumentHighlight(
        Ranges.of(found.name().span()),
        found.role() == Role.DECLARATION
            ? DocumentHighlightKind.Write
            : DocumentHighlightKind.Read);
  }

  public static Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior> prepareRename(
      Document document, Position position) {
    try {
      return Either3.forFirst(
          Ranges.of(Rename.target(document.parsed(), document.offsetAt(position))));
    } catch (Rename.RefusedException e) {
      throw Failures.failed(e.reason());
    }
  }

  public static WorkspaceEdit rename(Editor editor, Document document, RenameParams params) {
    String name = params.getNewName().strip();
    int offset = document.offsetAt(params.getPosition());
    try {
      List<Span> places = Rename.places(document.parsed(), offset, name, document.newBudget());
      return editor.editOf(document, places.stream().map(span -> Ranges.edit(span, name)).toList());
    } catch (Rename.RefusedException e) {
      throw Failures.failed(e.reason());
    }
  }

  private static Stream<Occurrence> occurrences(Document document, Position position) {
    return Navigation.occurrences(document.parsed(), document.offsetAt(position)).stream();
  }

  private static Location location(Document document, Span span) {
    return new Location(document.uri(), Ranges.of(span));
  }
}
