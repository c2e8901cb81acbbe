package dev.riddle.language.render.svg;

import dev.riddle.language.render.layout.Glyphs;

/** SVG source under construction. Text and attribute values are escaped on the way in. */
public final class Markup {
  /** Marks differences; it stands out on white and on black. */
  public static final String ACCENT = "#d97706";

  private final StringBuilder source = new StringBuilder();

  /** A drawn part with its size; its top left corner is at the origin. */
  public record Box(int width, int height, String source) {}

  /** An estimate on the generous side, as the viewer picks the font. */
  public static int textWidth(String text, int fontSize) {
    long capitals =
        text.chars().filter(c -> Character.isUpperCase(c) || c == 'm' || c == 'w').count();
    return (int) Math.ceil(fontSize * (0.6 * Glyphs.width(text) + 0.2 * capitals));
  }

  /** Starts an element. The attributes alternate between names and values. */
  public Markup open(String tag, Object... attributes) {
    return tag(tag, attributes, ">");
  }

  public Markup empty(String tag, Object... attributes) {
    return tag(tag, attributes, "/>");
  }

  public Markup close(String tag) {
    source.append("</").append(tag).append('>');
    return this;
  }

  public Markup text(String text) {
    for (char c : Glyphs.printable(text).toCharArray()) {
      switch (c) {
        case '&' -> source.append("&amp;");
        case '<' -> source.append("&lt;");
        case '>' -> source.append("&gt;");
        case '"' -> source.append("&quot;");
        default -> source.append(c);
      }
    }
    return this;
  }

  public void place(Box box, int x, int y) {
    open("g", "transform", "translate(" + x + " " + y + ")");
    source.append(box.source());
    close("g");
  }

  public Box box(int width, int height) {
    return new Box(width, height, source.toString());
  }

  @Override
  public String toString() {
    return source.toString();
  }

  private Markup tag(String tag, Object[] attributes, String end) {
    source.append('<').append(tag);
    for (int i = 0; i < attributes.length; i += 2) {
      source.append(' ').append(attributes[i]).append("=\"");
      text(attributes[i + 1].toString());
      source.append('"');
    }
    source.append(end);
    return this;
  }
}
