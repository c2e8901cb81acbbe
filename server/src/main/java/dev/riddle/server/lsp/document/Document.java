package dev.riddle.server.lsp.document;

import com.google.common.base.Suppliers;
import dev.riddle.language.source.Source;
import dev.riddle.language.source.Span;
import dev.riddle.language.syntax.ParsedModel;
import dev.riddle.language.syntax.Parser;
import dev.riddle.solver.budget.Budget;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;

/** One version of an open document. Any thread may read it. */
public final class Document {
  private final String uri;
  private final int version;
  private final Source source;
  private final Budget lifetime = Budget.standard();
  private final Supplier<ParsedModel> parsed = Suppliers.memoize(this::parse);

  public Document(String uri, int version, String text) {
    this.uri = uri;
    this.version = version;
    this.source = new Source(nameOf(uri), text);
  }

  private static String nameOf(String uri) {
    return uri.substring(Math.max(uri.lastIndexOf('/'), uri.lastIndexOf(':')) + 1);
  }

  public String uri() {
    return uri;
  }

  public int version() {
    return version;
  }

  public Source source() {
    return source;
  }

  /** The syntax tree, which the first caller makes. Call it on a deep stack. */
  public ParsedModel parsed() {
    return parsed.get();
  }

  private ParsedModel parse() {
    return Parser.parse(source, lifetime);
  }

  /** A budget for work on this version, which ends when the document changes or is closed. */
  public Budget newBudget() {
    return lifetime.child();
  }

  public boolean isCurrent() {
    return !lifetime.isSpent();
  }

  void retire() {
    lifetime.cancel();
  }

  /** The offset of a position; one past the end of its line or of the text is moved back there. */
  public int offsetAt(Position position) {
    return Ranges.offsetAt(source, position);
  }

  public Span spanOf(Range range) {
    return Ranges.spanOf(source, range);
  }

  /** The next version. Each change speaks of the text that the one before it left. */
  Document edited(int newVersion, List<TextDocumentContentChangeEvent> changes) {
    String text = source.text();
    for (TextDocumentContentChangeEvent change : changes) {
      text = applied(change, text);
    }
    return new Document(uri, newVersion, text);
  }

  private String applied(TextDocumentContentChangeEvent change, String text) {
    if (change.getRange() == null) {
      return change.getText();
    }
    Span replaced = Ranges.spanOf(new Source(source.name(), text), change.getRange());
    return text.substring(0, replaced.start()) + change.getText() + text.substring(replaced.end());
  }
}
