package dev.riddle.server.lsp.hover;

import dev.riddle.language.compile.Provenance;
import dev.riddle.language.compile.Size;
import dev.riddle.language.inspect.compare.Alternative;
import dev.riddle.language.source.Span;
import dev.riddle.server.lsp.view.Page;
import dev.riddle.server.lsp.view.Words;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** The parts of a hover that speak of clauses. */
final class SizeSections {
  /** Some editors give cells no padding, and trim every space that is not an entity. */
  private static final String HEADINGS =
      "| `using` | &ensp;Clauses | &ensp;Variables | &ensp;Literals |";

  private SizeSections() {}

  /** The size of a statement, a declared name or a phrase, its share, and its encodings. */
  static Page add(Page page, Provenance sizes, Span span) {
    Size size = sizes.sizeOf(span);
    page.markdown(
        "**%s**, %s · %s of all clauses"
            .formatted(
                Words.size(size),
                Words.count(size.literals(), "literal"),
                share(size.clauses(), sizes.total().clauses())));
    List<Provenance.Use> uses = sizes.usesOf(span);
    if (uses.isEmpty()) {
      return page;
    }
    String names = uses.stream().map(SizeSections::describe).collect(Collectors.joining("; "));
    return page.markdown("Encoding: " + names);
  }

  private static String share(long part, long whole) {
    long percent = Math.round(100.0 * part / Math.max(1, whole));
    return percent == 0 && part > 0 ? "under 1%" : percent + "%";
  }

  private static String describe(Provenance.Use use) {
    String origin = use.automatic() ? ", picked by `auto`" : "";
    return "`" + use.encoding().key() + "` for " + use.kind().title() + origin;
  }

  static void addTable(Page page, List<Alternative> alternatives) {
    if (alternatives.isEmpty()) {
      return;
    }
    StringJoiner table = new StringJoiner("\n");
    table.add(HEADINGS).add("|:--|--:|--:|--:|");
    for (Alternative alternative : alternatives) {
      String mark = alternative.inUse() ? " ✓" : "";
      table.add("| " + alternative.encoding().key() + mark + " | " + cells(alternative) + " |");
    }
    page.markdown(table.toString());
  }

  private static String cells(Alternative alternative) {
    if (alternative.measured() instanceof Alternative.Sizes sizes) {
      Size part = sizes.part();
      return part.clauses() + " | " + part.variables() + " | " + part.literals();
    }
    return alternative.measured() instanceof Alternative.OverLimit
        ? "very many | |"
        : "unknown | |";
  }
}
