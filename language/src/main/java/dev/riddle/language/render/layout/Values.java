package dev.riddle.language.render.layout;

import dev.riddle.language.model.Assignment;
import dev.riddle.language.model.Datum;
import dev.riddle.language.model.Declaration;
import dev.riddle.language.model.Domain;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** The values of whole declarations, and values on one line. */
public final class Values {
  private Values() {}

  /** A single value, or for an array nested lists that keep their index sets. */
  public static Datum of(Declaration declaration, Assignment assignment) {
    return of(declaration, id -> Datum.of(declaration.domain(), assignment.value(id)));
  }

  static Datum of(Declaration declaration, IntFunction<Datum> valueById) {
    return slice(declaration.indexSets(), declaration.firstId(), declaration.size(), valueById);
  }

  private static Datum slice(
      List<Domain> indexSets, int first, int size, IntFunction<Datum> values) {
    if (indexSets.isEmpty()) {
      return values.apply(first);
    }
    int length = indexSets.get(0).size().intValueExact();
    List<Domain> inner = indexSets.subList(1, indexSets.size());
    List<Datum> items = new ArrayList<>(length);
    for (int i = 0; i < length; i++) {
      items.add(slice(inner, first + i * (size / length), size / length, values));
    }
    return new Datum.Listing(items, indexSets.get(0));
  }

  /** The value in at most {@code length} characters, as for an inlay hint. */
  public static String oneLine(Datum value, int length) {
    StringBuilder line = new StringBuilder();
    for (Phrase.Run run : PhraseLayout.of("", value, null).runs()) {
      line.append(run.text());
    }
    return Glyphs.printable(Glyphs.shorten(line.toString(), length));
  }

  /** The index of a list's item as an author writes it; {@code position} counts from 0. */
  static String indexName(Datum.Listing list, int position) {
    Domain indices = list.indexSet();
    if (indices == null) {
      return Integer.toString(position + 1);
    }
    return Datum.of(indices, indices.valueAt(position)).text();
  }
}
