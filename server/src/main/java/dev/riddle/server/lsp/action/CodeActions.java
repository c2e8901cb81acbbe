package dev.riddle.server.lsp.action;

import dev.riddle.language.analysis.result.Fact;
import dev.riddle.language.inspect.compare.Alternative;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.source.Span;
import dev.riddle.language.syntax.ast.Stmt;
import dev.riddle.language.syntax.ast.Trees;
import dev.riddle.server.lsp.client.Editor;
import dev.riddle.server.lsp.document.Ranges;
import dev.riddle.server.lsp.document.Statements;
import dev.riddle.server.lsp.live.Selection;
import dev.riddle.server.lsp.live.Session;
import dev.riddle.server.lsp.live.Snapshot;
import dev.riddle.server.lsp.live.Stage;
import dev.riddle.server.lsp.view.Diagnostics;
import dev.riddle.server.lsp.view.RedundantHints;
import dev.riddle.server.lsp.view.Words;
import dev.riddle.solver.encode.Encoding;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeActionTriggerKind;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** The code actions for a range. Each carries its edit, so no client needs to do more. */
public final class CodeActions {
  private static final Duration PATIENCE = Duration.ofSeconds(1);

  /** Above this, encodings are measured only when the user asks, not whenever the cursor moves. */
  private static final long MOST_CLAUSES_UNASKED = 200_000;

  private final Editor editor;
  private final Session session;
  private final Snapshot snapshot;
  private final Span range;
  private final List<CodeAction> actions = new ArrayList<>();

  private CodeActions(Editor editor, Session session, Range range) {
    this.editor = editor;
    this.session = session;
    this.snapshot = session.await(Stage.EXPLAINING, PATIENCE);
    this.range = session.document().spanOf(range);
  }

  public static List<Either<Command, CodeAction>> of(
      Editor editor, Session session, CodeActionParams params) {
    CodeActionContext context =
        Objects.requireNonNullElseGet(params.getContext(), CodeActionContext::new);
    CodeActions offer = new CodeActions(editor, session, params.getRange());
    GroundModel model = offer.snapshot.model();
    boolean asked = context.getTriggerKind() != CodeActionTriggerKind.Automatic;
    if (wants(context, CodeActionKind.QuickFix)) {
      offer.addFixes();
      if (model != null) {
        offer.addRemovals(model);
        offer.addExclusion(model, asked);
      }
    }
    if (model != null && wants(context, CodeActionKind.RefactorRewrite)) {
      offer.addEncodings(model, asked);
    }
    return offer.actions.stream().map(Either::<Command, CodeAction>forRight).toList();
  }

  private static boolean wants(CodeActionContext context, String kind) {
    List<String> only = context.getOnly();
    return only == null || only.isEmpty() || only.stream().anyMatch(kind::startsWith);
  }

  private void addFixes() {
    for (var problem : snapshot.diagnostics()) {
      if (!inRange(problem.span())) {
        continue;
      }
      for (var fix : problem.fixes()) {
        CodeAction action =
            add(fix.title(), CodeActionKind.QuickFix, Ranges.edit(fix.span(), fix.replacement()));
        action.setDiagnostics(List.of(Diagnostics.converted(problem)));
        action.setIsPreferred(problem.fixes().size() == 1);
      }
    }
  }

  private void addRemovals(GroundModel model) {
    if (snapshot.check() == null) {
      return;
    }
    HintEdits edits = new HintEdits(model, session.newBudget().withTimeout(PATIENCE));
    for (RedundantHints.Spare spare : RedundantHints.of(model, snapshot.check())) {
      if (inRange(spare.span())) {
        edits
            .removal(spare)
            .map(edit -> add(HintEdits.removalTitle(spare), CodeActionKind.QuickFix, edit))
            .ifPresent(action -> action.setDiagnostics(List.of(spare.diagnostic())));
      }
    }
  }

  /** It fits anywhere, but unasked it would put a light bulb on every line. */
  private void addExclusion(GroundModel model, boolean asked) {
    boolean onDeclaration =
        model.declarations().stream().anyMatch(declaration -> inRange(declaration.statement()));
    if (!asked && !onDeclaration && range.line() > 1) {
      return;
    }
    Selection selection = snapshot.selection();
    if (snapshot.state() != Snapshot.State.MULTIPLE || selection == null) {
      return;
    }
    List<Fact> differences = selection.solution().differences(selection.other(), model);
    String hint = HintEdits.plainest(differences, range).hintText();
    add(
        "Add a hint that rules out the other solution: " + hint,
        CodeActionKind.QuickFix,
        Lines.append(range.source(), hint));
  }

  private void addEncodings(GroundModel model, boolean asked) {
    boolean small =
        snapshot.sizes() != null && snapshot.sizes().total().clauses() <= MOST_CLAUSES_UNASKED;
    Optional<Stmt> statement = statementInRange().filter(UsingEdits::accepts);
    if (statement.isEmpty() || !(asked || small)) {
      return;
    }
    session
        .measurements()
        .of(model, statement.get().span(), PATIENCE)
        .ifPresent(
            found -> found.alternatives().forEach(choice -> addEncoding(statement.get(), choice)));
  }

  /**
   * A selected line begins before its statement, so the first statement that begins in it counts.
   */
  private Optional<Stmt> statementInRange() {
    int indentation = range.text().length() - range.text().stripLeading().length();
    return Statements.at(session.document(), range.start() + indentation);
  }

  private void addEncoding(Stmt statement, Alternative choice) {
    boolean named =
        Trees.encodings(statement).stream()
            .anyMatch(name -> name.text().equals(choice.encoding().key()));
    boolean idle = choice.encoding() == Encoding.AUTO && Trees.encodings(statement).isEmpty();
    if (!named && !idle && choice.measured() instanceof Alternative.Sizes sizes) {
      String title = "Use " + choice.encoding().key() + ": " + Words.size(sizes.part());
      TextEdit edit = new UsingEdits(snapshot).forStatement(statement, List.of(choice.encoding()));
      add(title, CodeActionKind.RefactorRewrite, edit);
    }
  }

  private boolean inRange(Span span) {
    return span.start() <= range.end() && range.start() <= span.end();
  }

  private CodeAction add(String title, String kind, TextEdit edit) {
    CodeAction action = new CodeAction(title);
    action.setKind(kind);
    action.setEdit(editor.editOf(session.document(), List.of(edit)));
    actions.add(action);
    return action;
  }
}
