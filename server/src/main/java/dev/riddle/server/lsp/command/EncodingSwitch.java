package dev.riddle.server.lsp.command;

import dev.riddle.language.inspect.compare.Alternatives;
import dev.riddle.language.inspect.compare.Encodable;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.source.Span;
import dev.riddle.language.syntax.ast.Stmt;
import dev.riddle.server.lsp.action.UsingEdits;
import dev.riddle.server.lsp.client.Editor;
import dev.riddle.server.lsp.client.Failures;
import dev.riddle.server.lsp.client.Fields;
import dev.riddle.server.lsp.document.Document;
import dev.riddle.server.lsp.document.Statements;
import dev.riddle.server.lsp.live.Session;
import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.encode.Encoding;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.TextEdit;

/** {@code riddle.applyEncoding}: makes the text what a row of a comparison has measured. */
final class EncodingSwitch {
  private EncodingSwitch() {}

  static void apply(Editor editor, Session session, Fields arguments) {
    Document document = session.document();
    if (arguments.whole("version", 0).orElse(document.version()) != document.version()) {
      throw Failures.modified();
    }
    List<Encoding> using =
        arguments
            .encodings("using")
            .filter(names -> !names.isEmpty())
            .orElseThrow(() -> Fields.missing("using"));
    GroundModel model = session.model(session.newBudget());
    UsingEdits writer = new UsingEdits(session.snapshot());
    Optional<Integer> offset = arguments.position("position").map(document::offsetAt);
    List<TextEdit> edits = new ArrayList<>();
    if (offset.isEmpty()) {
      edits.add(writer.forFile(using));
    }
    for (int place : offset.map(List::of).orElseGet(() -> overridden(session, model, using))) {
      Stmt statement = Statements.at(document, place).orElseThrow(Call::noStatement);
      edits.add(writer.forStatement(statement, using));
    }
    editor.apply("Switch encoding", editor.editOf(document, edits));
  }

  /** Where the statements begin whose own {@code using} a comparison of the file sets aside. */
  private static List<Integer> overridden(
      Session session, GroundModel model, List<Encoding> using) {
    if (Encodable.allOf(model).stream().allMatch(statement -> statement.using().isEmpty())) {
      return List.of();
    }
    Budget budget = session.newBudget().withTimeout(session.settings().timeLimit());
    return Alternatives.of(model, session.settings().compileOptions(), null, budget).stream()
        .filter(alternative -> using.contains(alternative.encoding()))
        .flatMap(alternative -> alternative.options().overrides().keySet().stream())
        .map(Span::start)
        .distinct()
        .sorted()
        .toList();
  }
}
