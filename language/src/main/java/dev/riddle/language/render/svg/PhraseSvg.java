package dev.riddle.language.render.svg;

import dev.riddle.language.render.layout.Glyphs;
import dev.riddle.language.render.layout.Phrase;
import java.util.ArrayList;
import java.util.List;

/** Draws running text, broken into lines. */
final class PhraseSvg {
  static final int FONT = 14;
  static final int LINE_HEIGHT = 20;
  static final int BASELINE = 14;
  private static final int LONGEST_LINE = 72;

  private final List<List<Phrase.Run>> lines = new ArrayList<>();
  private int column;

  private PhraseSvg() {
    startLine();
  }

  static Markup.Box draw(Phrase phrase) {
    PhraseSvg drawing = new PhraseSvg();
    for (Phrase.Run run : phrase.runs()) {
      for (String word : run.text().split("(?<=[ \n])", 0)) {
        drawing.add(word, run.role());
      }
    }
    return drawing.box();
  }

  private void startLine() {
    lines.add(new ArrayList<>());
    column = 0;
  }

  private void add(String word, Phrase.Role role) {
    int width = Glyphs.width(word);
    if (column > 0
        && column + width > LONGEST_LINE
        && !word.startsWith(",")
        && !word.startsWith("]")) {
      startLine();
    }
    List<Phrase.Run> line = lines.get(lines.size() - 1);
    boolean continues = !line.isEmpty() && line.get(line.size() - 1).role() == role;
    String before = continues ? line.remove(line.size() - 1).text() : "";
    line.add(new Phrase.Run(before + word, role));
    column += width;
    if (word.endsWith("\n")) {
      startLine();
    }
  }

  private Markup.Box box() {
    Markup svg = new Markup();
    int width = 0;
    for (int i = 0; i < lines.size(); i++) {
      int lineWidth = 0;
      svg.open("text", "class", "text", "y", i * LINE_HEIGHT + BASELINE, "xml:space", "preserve");
      for (Phrase.Run run : lines.get(i)) {
        openRun(svg, run.role()).text(run.text()).close("tspan");
        lineWidth += Markup.textWidth(run.text(), FONT + 1);
      }
      svg.close("text");
      width = Math.max(width, lineWidth);
    }
    return svg.box(width, lines.size() * LINE_HEIGHT);
  }

  private static Markup openRun(Markup svg, Phrase.Role role) {
    return switch (role) {
      case LABEL -> svg.open("tspan", "class", "label");
      case VALUE -> svg.open("tspan", "class", "value", "font-weight", "600");
      case DIFFERS ->
          svg.open(
              "tspan",
              "class",
              "value differs",
              "font-weight",
              "600",
              "fill",
              Markup.ACCENT,
              "text-decoration",
              "underline");
    };
  }
}
