package dev.riddle.language.syntax.recovery;

import dev.riddle.language.source.Diagnostic;
import dev.riddle.language.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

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
    while (draft.get(to - 1).end() < span.end()) {
      to++;
    }
    boolean isPrefixWord = to == fault.index() && span.text().equals("NOT");
    if (draft.get(to - 1).end() != span.end() || (to <= fault.index() && !isPrefixWord)) {
      return Optional.empty();
    }
    Draft mended = draft.respell(from, to, spelling.own());
    int editEnd = to + mended.size() - draft.size();
    // A ':' or a word has so many other uses that what follows must fit as well.
    boolean doubtful = span.text().equals(":") || draft.get(from).isWord();
    boolean fits = doubtful ? fault.convinces(mended, editEnd) : fault.fits(mended, editEnd);
    if (!fits && !spelling.foreign().equals("!")) {
      return Optional.empty();
    }
    return Optional.of(new Diagnosis(error(fault, span, spelling.own()), fits ? mended : null));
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
