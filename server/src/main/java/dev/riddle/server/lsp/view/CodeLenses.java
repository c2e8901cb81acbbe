package dev.riddle.server.lsp.view;

import dev.riddle.language.compile.Provenance;
import dev.riddle.server.lsp.client.CommandName;
import dev.riddle.server.lsp.document.Document;
import dev.riddle.server.lsp.live.Selection;
import dev.riddle.server.lsp.live.Snapshot;
import dev.riddle.server.lsp.live.Stage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/** The lenses on the first line: the verdict and size, and what can be done about them. */
public final class CodeLenses {
  private final Snapshot snapshot;
  private final List<CodeLens> lenses = new ArrayList<>();

  private CodeLenses(Snapshot snapshot) {
    this.snapshot = snapshot;
  }

  public static List<CodeLens> of(Snapshot snapshot) {
    CodeLenses row = new CodeLenses(snapshot);
    row.addVerdict();
    row.addBrowsing();
    row.addSolving();
    if (snapshot.sizes() != null) {
      row.add("Show CNF", CommandName.SHOW_CNF);
    }
    return row.lenses;
  }

  private void addVerdict() {
    Provenance sizes = snapshot.sizes();
    String size = sizes == null ? "" : " · " + Words.size(sizes.total());
    add(Verdicts.headline(snapshot) + size, CommandName.SHOW_VERDICT);
  }

  private void addBrowsing() {
    Selection selection = snapshot.selection();
    if (snapshot.state() != Snapshot.State.MULTIPLE || selection == null) {
      return;
    }
    // "Next" comes first, so that it stays under the pointer when "Previous" appears.
    String total = selection.complete() ? " of " + selection.known().size() : "";
    add("Next (showing " + selection.number() + total + ")", CommandName.NEXT_SOLUTION);
    if (selection.hasPrevious()) {
      add("Previous", CommandName.PREVIOUS_SOLUTION);
    }
  }

  private void addSolving() {
    if (snapshot.state() == Snapshot.State.OFF) {
      add("Solve", CommandName.KEEP_SOLVING);
    } else if (snapshot.canContinue()) {
      add("Keep solving", CommandName.KEEP_SOLVING);
    } else if (snapshot.busy() && snapshot.stage() != Stage.EXPLAINING) {
      add("Stop", CommandName.STOP_SOLVING);
    }
  }

  private void add(String title, CommandName name) {
    Document document = snapshot.document();
    Position start = new Position(0, 0);
    Command command = new Command(title, name.id(), List.of(Map.of("uri", document.uri())));
    lenses.add(new CodeLens(new Range(start, start), command, null));
  }
}
