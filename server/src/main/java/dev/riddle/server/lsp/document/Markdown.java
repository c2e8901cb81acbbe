package dev.riddle.server.lsp.document;

import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;

/** Puts users' text into Markdown so that it stays text. */
public final class Markdown {
  private static final String ACTIVE = "\\`*_{}[]()<>#+-.!|~&$:@=";

  private Markdown() {}

  public static MarkupContent content(String markdown) {
    return new MarkupContent(MarkupKind.MARKDOWN, markdown);
  }

  /** The text on one line, with nothing left that makes markup, HTML or a link. */
  public static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (ACTIVE.indexOf(c) >= 0) {
        escaped.append('\\');
      }
      escaped.append(Character.isISOControl(c) ? ' ' : c);
    }
    return escaped.toString();
  }

  /** A code block whose fence is longer than any run of backticks in it. */
  public static String block(String language, String text) {
    String fence = "```";
    while (text.contains(fence)) {
      fence += fence;
    }
    return fence + language + "\n" + text.stripTrailing() + "\n" + fence;
  }
}
