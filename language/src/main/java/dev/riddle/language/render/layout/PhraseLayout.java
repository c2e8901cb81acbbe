package dev.riddle.language.render.layout;

import dev.riddle.language.model.Datum;
import dev.riddle.language.model.Domain;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a value as running text. */
final class PhraseLayout {
  private final List<Phrase.Run> runs = new ArrayList<>();
  private final StringBuilder unmarked = new StringBuilder();

  private PhraseLayout() {}

  static Phrase of(String label, Datum value, @Nullable Datum other) {
    PhraseLayout layout = new PhraseLayout();
    if (!label.isEmpty()) {
      layout.runs.add(new Phrase.Run(label, Phrase.Role.LABEL));
    }
    layout.add(value, other);
    layout.endRun();
    return new Phrase(layout.runs);
  }

  private void add(Datum value, @Nullable Datum other) {
    if (value instanceof Datum.Listing list) {
      addList(list, other);
    } else if (other == null || other.text().equals(value.text())) {
      unmarked.append(value.text());
    } else {
      endRun();
      runs.add(new Phrase.Run(value.text(), Phrase.Role.DIFFERS));
    }
  }

  private void addList(Datum.Listing list, @Nullable Datum other) {
    unmarked.append('[');
    for (int i = 0; i < list.items().size(); i++) {
      unmarked.append(i == 0 ? "" : ", ");
      if (list.indexSet() instanceof Domain.Members) {
        unmarked.append(Values.indexName(list, i)).append(": ");
      }
      add(list.items().get(i), counterpart(other, i));
    }
    unmarked.append(']');
  }

  /** The other value's item at the same place; the whole of it where it has no such item. */
  static @Nullable Datum counterpart(@Nullable Datum other, int position) {
    if (other instanceof Datum.Listing list && position < list.items().size()) {
      return list.items().get(position);
    }
    return other;
  }

  private void endRun() {
    if (!unmarked.isEmpty()) {
      runs.add(new Phrase.Run(unmarked.toString(), Phrase.Role.VALUE));
      unmarked.setLength(0);
    }
  }
}
