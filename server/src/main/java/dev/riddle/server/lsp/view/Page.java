package dev.riddle.server.lsp.view;

import dev.riddle.language.model.Datum;
import dev.riddle.language.render.layout.Glyphs;
import dev.riddle.language.render.layout.Sheet;
import dev.riddle.language.render.layout.Values;
import dev.riddle.language.render.text.SheetText;
import dev.riddle.language.render.text.Style;
import dev.riddle.language.source.Span;
import dev.riddle.server.lsp.document.Markdown;
import dev.riddle.server.lsp.document.Ranges;
import java.util.List;
import java.util.StringJoiner;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.MarkupContent;

/**
 * The Markdown of one hover or tooltip. Users' text enters only through code blocks and {@link
 * #text}.
 */
public final class Page {
  private static final int MOST_LINES = 80;
  private static final int LONGEST_LINE = 240;
  private static final int QUOTED_LINES = 8;

  /** A value with more elements than this is shown on one line, shortened. */
  private static final int MOST_ELEMENTS = 4000;

  private final StringJoiner markdown = new StringJoiner("\n\n");

  /** A paragraph of our own. */
  public Page markdown(String paragraph) {
    markdown.add(paragraph);
    return this;
  }

  public Page text(String paragraph) {
    return markdown(Markdown.escape(paragraph));
  }

  public Page code(String code) {
    return markdown(Markdown.block("riddle", clipped(code, QUOTED_LINES)));
  }

  public Page quote(Span span) {
    return code(span.text());
  }

  public Page value(String name, Datum value) {
    if (elements(value) > MOST_ELEMENTS) {
      return markdown(Markdown.block("text", Values.oneLine(value, LONGEST_LINE)));
    }
    return sheet(Sheet.of(name, value));
  }

  public Page sheet(Sheet sheet) {
    String drawn = SheetText.render(sheet, Style.PLAIN);
    return markdown(Markdown.block("text", clipped(drawn, MOST_LINES)));
  }

  public Hover over(Span span) {
    return new Hover(content(), Ranges.of(span));
  }

  MarkupContent content() {
    return Markdown.content(markdown.toString());
  }

  private static long elements(Datum value) {
    return value instanceof Datum.Listing list
        ? list.items().stream().mapToLong(Page::elements).sum()
        : 1;
  }

  private static String clipped(String text, int mostLines) {
    List<String> lines =
        text.lines().limit(mostLines + 1L).map(line -> Glyphs.shorten(line, LONGEST_LINE)).toList();
    String first = String.join("\n", lines.subList(0, Math.min(lines.size(), mostLines)));
    return lines.size() > mostLines ? first + "\n…" : first;
  }
}
