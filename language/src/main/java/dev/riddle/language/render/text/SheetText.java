package dev.riddle.language.render.text;

import dev.riddle.language.render.layout.Glyphs;
import dev.riddle.language.render.layout.Phrase;
import dev.riddle.language.render.layout.Sheet;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Writes a solution for a terminal. An asterisk follows each value that is marked as different. */
public final class SheetText {
  private SheetText() {}

  /** The lines of the sheet, each with its line end. */
  public static String render(Sheet sheet, Style style) {
    StringBuilder out = new StringBuilder();
    for (Sheet.Item item : sheet.items()) {
      if (item instanceof Phrase phrase) {
        appendPhrase(phrase, style, out);
      } else if (item instanceof Sheet.Drawing drawing) {
        if (!drawing.caption().isEmpty()) {
          out.append(drawing.caption()).append('\n');
        }
        FigureText.append(drawing.figure(), style, out);
      }
    }
    return out.toString();
  }

  private static void appendPhrase(Phrase phrase, Style style, StringBuilder out) {
    for (Phrase.Run run : phrase.runs()) {
      String text = printableLines(run.text());
      out.append(
          switch (run.role()) {
            case LABEL -> text;
            case VALUE -> style.bold(text);
            case DIFFERS -> style.notable(text + "*");
          });
    }
    out.append('\n');
  }

  private static String printableLines(String text) {
    if (text.indexOf('\n') < 0) {
      return Glyphs.printable(text);
    }
    return Arrays.stream(text.split("\n", -1))
        .map(Glyphs::printable)
        .collect(Collectors.joining("\n"));
  }
}
