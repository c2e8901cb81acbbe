package dev.riddle.language.inspect.compare;

import dev.riddle.language.model.Declaration;
import dev.riddle.language.model.EncodingName;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.model.Statement;
import dev.riddle.language.render.layout.Glyphs;
import dev.riddle.language.source.Span;
import dev.riddle.solver.encode.Encoding;
import dev.riddle.solver.encode.Kind;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A statement that becomes clauses: a rule, a hint, a {@code var} or a {@code puzzle}. */
public record Encodable(Span span, @Nullable String label, List<EncodingName> using) {
  /** In source order. A statement in a loop that never runs is not among them. */
  public static List<Encodable> allOf(GroundModel model) {
    Map<Integer, Encodable> byStart = new TreeMap<>();
    for (Declaration declaration : model.declarations()) {
      Span span = declaration.statement();
      byStart.putIfAbsent(span.start(), new Encodable(span, null, declaration.using()));
    }
    for (GroundModel.Constraint constraint : model.constraints()) {
      Statement statement = constraint.instance().statement();
      byStart.computeIfAbsent(
          statement.span().start(),
          start -> new Encodable(statement.span(), statement.label(), statement.using()));
    }
    return List.copyOf(byStart.values());
  }

  /** The statement at an offset of the text. */
  public static Optional<Encodable> at(GroundModel model, int offset) {
    return allOf(model).stream().filter(s -> s.span.touches(offset)).reduce((first, last) -> last);
  }

  /**
   * The statement with this label, or else on the line of this number; of several on a line, the
   * last. Throws {@link IllegalArgumentException} with a message for the user.
   */
  public static Encodable named(GroundModel model, String labelOrLine) {
    List<Encodable> all = allOf(model);
    List<Encodable> labelled = all.stream().filter(s -> labelOrLine.equals(s.label)).toList();
    if (labelled.size() > 1) {
      throw new IllegalArgumentException(
          "several statements have this label; give one of the lines " + linesOf(labelled));
    }
    return labelled.stream()
        .findFirst()
        .or(() -> all.stream().filter(s -> s.isOnLine(labelOrLine)).reduce((first, last) -> last))
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "no rule, hint or declaration has the label or line '"
                        + labelOrLine
                        + (all.isEmpty() ? "'" : "'; they are on the lines " + linesOf(all))));
  }

  private boolean isOnLine(String number) {
    return IntStream.rangeClosed(span.line(), span.source().lineAt(span.end()))
        .anyMatch(line -> Integer.toString(line).equals(number));
  }

  private static String linesOf(List<Encodable> statements) {
    List<String> lines =
        statements.stream().map(s -> Integer.toString(s.span.line())).distinct().toList();
    return Glyphs.shorten(String.join(", ", lines), 60);
  }

  /** The kinds for which it names an encoding itself. */
  Set<Kind> pinnedKinds() {
    Set<Kind> kinds = EnumSet.noneOf(Kind.class);
    using.forEach(name -> kinds.addAll(Encoding.named(name.name()).orElseThrow().kinds()));
    return kinds;
  }
}
