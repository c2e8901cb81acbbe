package dev.riddle.language.render.svg;

import dev.riddle.language.render.layout.Phrase;
import dev.riddle.language.render.layout.Sheet;
import java.util.ArrayList;
import java.util.List;

/** Draws whole solutions: one for a page, or a gallery of them for a file. */
public final class SheetSvg {
  private static final int GAP_ABOVE = 4;
  private static final int GAP_BELOW = 10;
  private static final int GALLERY_WIDTH = 1280;

  private SheetSvg() {}

  /** An element for an HTML page. It is transparent, and takes the page's text color. */
  public static String inline(Sheet sheet) {
    return Page.inline(draw(sheet));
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
    return Page.file(gallery);
  }

  private static Markup.Box gallery(List<Markup.Box> cards) {
    int across = cards.stream().mapToInt(Markup.Box::width).max().orElseThrow() + Page.MARGIN;
    int down = cards.stream().mapToInt(Markup.Box::height).max().orElseThrow() + Page.MARGIN;
    int columns = Math.max(1, Math.min(cards.size(), GALLERY_WIDTH / across));
    int rows = (cards.size() + columns - 1) / columns;
    Markup svg = new Markup();
    for (int i = 0; i < cards.size(); i++) {
      svg.place(cards.get(i), i % columns * across, i / columns * down);
    }
    return svg.box(columns * across - Page.MARGIN, rows * down - Page.MARGIN);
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
        boxes.add(new Markup().box(0, boxes.isEmpty() ? 0 : GAP_ABOVE));
        boxes.add(FigureSvg.draw(drawing.figure()));
        boxes.add(new Markup().box(0, GAP_BELOW));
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
