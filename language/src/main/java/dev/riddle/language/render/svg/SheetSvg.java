package dev.riddle.language.render.svg;

import dev.riddle.language.render.layout.Phrase;
import dev.riddle.language.render.layout.Sheet;
import java.util.ArrayList;
import java.util.List;

/** Draws whole solutions: one for a page, or a gallery of them for a file. */
public final class SheetSvg {
  private static final int EDGE = 4;
  private static final int FIGURE_GAP = 10;
  private static final int PAGE_MARGIN = 24;
  private static final int GALLERY_WIDTH = 1280;

  private SheetSvg() {}

  /** An element for an HTML page. It is transparent, and takes the page's text color. */
  public static String inline(Sheet sheet) {
    Markup.Box drawn = draw(sheet);
    Markup svg = root(drawn.width() + 2 * EDGE, drawn.height() + 2 * EDGE);
    svg.place(drawn, EDGE, EDGE);
    return svg.close("svg").toString();
  }

  /** A file that stands alone, on white. Several solutions are numbered and set in rows. */
  public static String file(List<Sheet> sheets) {
    List<Markup.Box> cards = new ArrayList<>();
    for (Sheet sheet : sheets) {
      List<Sheet.Item> items = new ArrayList<>(sheet.items());
      if (sheets.size() > 1) {
        items.add(0, caption("Solution " + (cards.size() + 1), Phrase.Role.VALUE));
      }
      cards.add(draw(new Sheet(items)));
    }
    Markup.Box gallery =
        cards.isEmpty()
            ? PhraseSvg.draw(caption("No solution found", Phrase.Role.LABEL))
            : gallery(cards);
    int width = gallery.width() + 2 * PAGE_MARGIN;
    int height = gallery.height() + 2 * PAGE_MARGIN;
    Markup svg = root(width, height);
    svg.empty("rect", "class", "paper", "width", width, "height", height, "fill", "#ffffff");
    svg.open("g", "color", "#1f2328", "fill", "currentColor");
    svg.place(gallery, PAGE_MARGIN, PAGE_MARGIN);
    return svg.close("g").close("svg") + "\n";
  }

  private static Markup root(int width, int height) {
    return new Markup()
        .open(
            "svg",
            "xmlns",
            "http://www.w3.org/2000/svg",
            "class",
            "riddle",
            "role",
            "img",
            "width",
            width,
            "height",
            height,
            "viewBox",
            "0 0 " + width + " " + height,
            "fill",
            "currentColor",
            "stroke-linecap",
            "round",
            "stroke-linejoin",
            "round",
            "font-family",
            "system-ui, 'Segoe UI', Helvetica, Arial, sans-serif",
            "font-size",
            PhraseSvg.FONT);
  }

  private static Markup.Box gallery(List<Markup.Box> cards) {
    int across = cards.stream().mapToInt(Markup.Box::width).max().orElseThrow() + PAGE_MARGIN;
    int down = cards.stream().mapToInt(Markup.Box::height).max().orElseThrow() + PAGE_MARGIN;
    int columns = Math.max(1, Math.min(cards.size(), GALLERY_WIDTH / across));
    int rows = (cards.size() + columns - 1) / columns;
    Markup svg = new Markup();
    for (int i = 0; i < cards.size(); i++) {
      svg.place(cards.get(i), i % columns * across, i / columns * down);
    }
    return svg.box(columns * across - PAGE_MARGIN, rows * down - PAGE_MARGIN);
  }

  private static Markup.Box draw(Sheet sheet) {
    List<Markup.Box> boxes = new ArrayList<>();
    for (Sheet.Item item : sheet.items()) {
      if (item instanceof Phrase phrase) {
        boxes.add(PhraseSvg.draw(phrase));
      } else if (item instanceof Sheet.Drawing drawing) {
        if (!drawing.caption().isEmpty()) {
          boxes.add(PhraseSvg.draw(caption(drawing.caption(), Phrase.Role.LABEL)));
        }
        boxes.add(new Markup().box(0, boxes.isEmpty() ? 0 : EDGE));
        boxes.add(FigureSvg.draw(drawing.figure()));
        boxes.add(new Markup().box(0, FIGURE_GAP));
      }
    }
    return stack(boxes);
  }

  /** Sets boxes one below the other. An empty one is a gap, and a last gap is dropped. */
  private static Markup.Box stack(List<Markup.Box> boxes) {
    Markup svg = new Markup();
    int width = 0;
    int bottom = 0;
    int y = 0;
    for (Markup.Box box : boxes) {
      if (!box.source().isEmpty()) {
        svg.place(box, 0, y);
        width = Math.max(width, box.width());
        bottom = y + box.height();
      }
      y += box.height();
    }
    return svg.box(width, bottom);
  }

  private static Phrase caption(String text, Phrase.Role role) {
    return new Phrase(List.of(new Phrase.Run(text, role)));
  }
}
