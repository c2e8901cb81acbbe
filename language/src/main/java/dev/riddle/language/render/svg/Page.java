package dev.riddle.language.render.svg;

/** The outermost element of an SVG drawing. */
public final class Page {
  static final int MARGIN = 24;

  /** Room for the half of a thick line that lies outside its figure. */
  private static final int EDGE = 4;

  private Page() {}

  /** An element for an HTML page. It is transparent, and takes the page's text color. */
  public static String inline(Markup.Box content) {
    Markup svg = root(content.width() + 2 * EDGE, content.height() + 2 * EDGE);
    svg.place(content, EDGE, EDGE);
    return svg.close("svg").toString();
  }

  /** A file that stands alone, dark on white. */
  public static String file(Markup.Box content) {
    int width = content.width() + 2 * MARGIN;
    int height = content.height() + 2 * MARGIN;
    Markup svg = root(width, height);
    svg.empty("rect", "class", "paper", "width", width, "height", height, "fill", "#ffffff");
    svg.open("g", "color", "#1f2328", "fill", "currentColor");
    svg.place(content, MARGIN, MARGIN);
    return svg.close("g").close("svg") + "\n";
  }

  private static Markup root(int width, int height) {
    Object[] attributes = {
      "xmlns", "http://www.w3.org/2000/svg",
      "class", "riddle",
      "role", "img",
      "width", width,
      "height", height,
      "viewBox", "0 0 " + width + " " + height,
      "fill", "currentColor",
      "stroke-linecap", "round",
      "stroke-linejoin", "round",
      "font-family", "system-ui, 'Segoe UI', Helvetica, Arial, sans-serif",
      "font-size", PhraseSvg.FONT
    };
    return new Markup().open("svg", attributes);
  }
}
