package dev.riddle.language.syntax.recovery;

import dev.riddle.language.source.Diagnostic;
import dev.riddle.language.source.Span;
import dev.riddle.language.syntax.token.Alphabet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Recognizes operators as other languages and mathematics spell them. */
final class ForeignSpellings {
  /** Each line is Riddle's spelling, and then the foreign ones. */
  private static final String TABLE =
      """
      <->,<=> <==> ↔ ⇔ iff
      ->,=> ==> --> → ⇒ implies
      ==,=== = ≡ equals
      !=,!== <> /= ~= =/= ≠
      <=,=< ≤
      >=,≥
      =,:= == :
      and,&& /\\ ∧ AND
      or,|| \\/ ∨ OR
      xor,⊕ XOR
      not,! ¬ NOT
      at most,atmost at_most
      at least,atleast at_least
      in,∈ IN
      not in,∉ !in
      *,× ·
      -,− –
      /,÷ div
      %,mod
      ..,... … : to
      if,where when
      else if,elif elseif elsif
      ;,；
      """;

  /** The parser takes a foreign word for these as a name, and only fails after it. */
  private static final Set<String> PREFIXES = Set.of("not", "at most", "at least");

  private record Spelling(String foreign, String own) {}

  private static final List<Spelling> SPELLINGS = longestFirst();

  private ForeignSpellings() {}

  private static List<Spelling> longestFirst() {
    List<Spelling> spellings = new ArrayList<>();
    for (String line : TABLE.lines().toList()) {
      int comma = line.indexOf(',');
      for (String foreign : line.substring(comma + 1).split(" ", -1)) {
        spellings.add(new Spelling(foreign, line.substring(0, comma)));
      }
    }
    spellings.sort(Comparator.comparingInt(spelling -> -spelling.foreign().length()));
    return spellings;
  }

  static Optional<Diagnosis> diagnose(Fault fault) {
    for (Spelling spelling : SPELLINGS) {
      // The first half of a foreign sign, as in &&, may have fitted.
      for (int from = Math.max(0, fault.index() - 2); from <= fault.index(); from++) {
        Optional<Diagnosis> diagnosis = match(fault, spelling, from);
        if (diagnosis.isPresent()) {
          return diagnosis;
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<Diagnosis> match(Fault fault, Spelling spelling, int from) {
    Draft draft = fault.draft();
    int start = draft.get(from).start();
    if (!fault.source().text().startsWith(spelling.foreign(), start)) {
      return Optional.empty();
    }
    Span span = new Span(fault.source(), start, start + spelling.foreign().length());
    int to = from + 1;
    while (to < draft.size() && draft.get(to - 1).end() < span.end()) {
      to++;
    }
    boolean isPrefixWord =
        to == fault.index() && draft.get(from).isWord() && PREFIXES.contains(spelling.own());
    if (draft.get(to - 1).end() != span.end() || (to <= fault.index() && !isPrefixWord)) {
      return Optional.empty();
    }
    Draft mended = draft.respell(from, to, spelling.own());
    int editEnd = to + mended.size() - draft.size();
    boolean fits = isMeant(fault, spelling, mended, editEnd);
    if (!fits && !spelling.foreign().equals("!")) {
      return Optional.empty();
    }
    return Optional.of(new Diagnosis(error(fault, span, spelling.own()), fits ? mended : null));
  }

  private static boolean isMeant(Fault fault, Spelling spelling, Draft mended, int editEnd) {
    if (spelling.foreign().equals(":")) {
      // A colon has so many uses that more must fit. After a first word it ends a label.
      boolean endsLabel = spelling.own().equals("..") && fault.index() == 2;
      return !endsLabel && fault.convinces(mended, editEnd);
    }
    boolean couldBeName = Alphabet.isName(spelling.foreign());
    return fault.fits(mended, couldBeName ? editEnd + 1 : editEnd);
  }

  private static Diagnostic error(Fault fault, Span span, String own) {
    String purpose =
        switch (own) {
          case "==" -> " to compare";
          case "=" -> " to give a name its value";
          case ".." -> " for a range, which includes both ends";
          default -> "";
        };
    return Diagnostic.error(
        span,
        "write '" + own + "'" + purpose + ", not '" + span.text() + "'",
        fault.fix("Change to '" + own + "'", span, own));
  }
}
