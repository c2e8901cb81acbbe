package dev.riddle.language.syntax.recovery;

import dev.riddle.language.source.Diagnostic;
import dev.riddle.language.source.Span;
import dev.riddle.language.syntax.grammar.Recognizer;
import dev.riddle.language.syntax.token.Token;
import dev.riddle.language.syntax.token.Vocabulary;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Picks the most telling explanation of a fault. */
final class Diagnostician {
  private static final Set<String> AFTER_DECLARED_NAME = Set.of(":", ",", ";", "}", "]", ")");
  private static final List<String> OFTEN_MISSING =
      List.of(";", ")", "]", "}", ":", ",", "then", "of", "in", "to", "=", "{", "var");
  private static final List<String> CONNECTIVES =
      List.of(",", ";", ":", "=", ")", "]", "{", "}", "then", "else", "of", "var");
  private static final List<String> PHRASE_WORDS =
      List.of("in", "to", "most", "least", "left", "right");

  /** Reserved words that were declared as names. Their uses are not reported again. */
  private final Set<String> misusedWords = new HashSet<>();

  Diagnosis diagnose(Fault fault) {
    if (fault.index() == 0 && fault.goal() == Recognizer.STATEMENT) {
      return StatementStarts.diagnose(fault);
    }
    return ForeignSpellings.diagnose(fault)
        .or(() -> BareSide.diagnose(fault))
        .or(() -> reservedWord(fault))
        .or(() -> Habits.diagnose(fault))
        .or(() -> doubledToken(fault))
        .or(() -> missingToken(fault))
        .orElseGet(() -> unexpectedToken(fault));
  }

  /** The draft with a reserved word as a name, if that word was already reported. */
  Optional<Draft> mendKnownMisuse(Fault fault) {
    for (int index = fault.index(); index >= Math.max(1, fault.index() - 1); index--) {
      Token token = fault.draft().get(index);
      if (token.kind() == Token.Kind.RESERVED && token.isAny(misusedWords)) {
        Draft mended = asName(fault.draft(), index);
        if (fault.convinces(mended, index + 1)) {
          return Optional.of(mended);
        }
      }
    }
    return Optional.empty();
  }

  private static Draft asName(Draft draft, int index) {
    Token word = draft.get(index);
    return draft.replace(
        index, index + 1, List.of(Vocabulary.name(word.text(), word.start(), word.end())));
  }

  private Optional<Diagnosis> reservedWord(Fault fault) {
    Token found = fault.found();
    if (found.kind() != Token.Kind.RESERVED || !fault.accepts("")) {
      return Optional.empty();
    }
    Draft mended = asName(fault.draft(), fault.index());
    if (!isMeantAsName(fault, mended)) {
      return Optional.empty();
    }
    misusedWords.add(found.text());
    String message = "'" + found.text() + "' is a reserved word, so it cannot be used as a name";
    return Optional.of(new Diagnosis(Diagnostic.error(fault.span(), message), mended));
  }

  private static boolean isMeantAsName(Fault fault, Draft mended) {
    if (fault.startsLine() && fault.isAtBoundary()) {
      return fault.at(1).isAny(AFTER_DECLARED_NAME);
    }
    boolean onlyNameFits = !fault.accepts("1");
    if (onlyNameFits && !fault.endsWith("for in")) {
      return true;
    }
    // Before a parenthesis or a minus, an operator would pass for a name too.
    return !Fault.matches(fault.at(1), "(|-") && fault.convinces(mended, fault.index() + 1);
  }

  private static Optional<Diagnosis> doubledToken(Fault fault) {
    Draft mended = fault.withoutFound();
    boolean doubled =
        fault.found().kind() != Token.Kind.END && fault.found().is(fault.at(-1).text());
    if (!doubled || !fault.convinces(mended, fault.index())) {
      return Optional.empty();
    }
    String message = Wording.describe(fault.found()) + " stands here once too often";
    return Optional.of(
        new Diagnosis(Diagnostic.error(fault.span(), message, fault.removal()), mended));
  }

  private static Optional<Diagnosis> missingToken(Fault fault) {
    for (String word : OFTEN_MISSING) {
      Draft mended = fault.draft().insert(fault.index(), word);
      if (fault.convinces(mended, fault.index() + 1) && !isOneOfMany(fault, word)) {
        return Optional.of(new Diagnosis(missing(fault, word), mended));
      }
    }

    return Stream.of(")", "]")
        .filter(closer -> endsExpression(fault) && fault.accepts(closer))
        .findFirst()
        .map(closer -> new Diagnosis(missing(fault, closer), null));
  }

  /** Whether a word only fits as any name would, or as any operator. */
  private static boolean isOneOfMany(Fault fault, String word) {
    return (word.equals("to") && fault.accepts("")) || (word.equals("in") && fault.accepts("+"));
  }

  private static Diagnostic missing(Fault fault, String word) {
    String message = "missing '" + word + "' after " + Wording.describe(fault.at(-1));
    if (Vocabulary.token(word, 0, 0).closesBracket()) {
      message = Wording.unclosed(fault.openBracket().orElseThrow(), word, fault.source());
    }
    return Diagnostic.error(
        fault.gap(), message, fault.fix("Insert '" + word + "'", fault.gap(), word));
  }

  private static Diagnosis unexpectedToken(Fault fault) {
    boolean cutShort = fault.endsWith("END") || (fault.startsLine() && fault.isAtBoundary());
    Span place = cutShort ? fault.gap() : fault.span();
    return new Diagnosis(Diagnostic.error(place, whyUnexpected(fault)), smallestMend(fault));
  }

  private static String whyUnexpected(Fault fault) {
    if (fault.endsWith(")|]") && fault.openBracket().isEmpty()) {
      return "this '" + fault.found().text() + "' closes nothing";
    }
    if (endsExpression(fault) && fault.accepts("else")) {
      return "missing 'else': every 'if' needs one; for a condition alone, write 'c -> e'";
    }
    return "expected " + expectation(fault) + ", but found " + Wording.describe(fault.found());
  }

  private static boolean endsExpression(Fault fault) {
    return fault.isAtBoundary() || fault.endsWith(";|)|]");
  }

  private static String expectation(Fault fault) {
    List<String> expected = new ArrayList<>();
    boolean name = fault.accepts("");
    boolean operator = fault.accepts("+");
    if (name) {
      expected.add(fault.accepts("1") ? "an expression" : "a name");
    }
    List<String> words = new ArrayList<>(CONNECTIVES);
    if (!name && !operator) {
      words.addAll(PHRASE_WORDS);
    }
    words.stream().filter(fault::accepts).forEach(word -> expected.add("'" + word + "'"));
    if (expected.isEmpty() && fault.goal() == Recognizer.STATEMENT) {
      // Only the middle of "between B and C" is left.
      expected.add("'and'");
    }
    if (operator) {
      expected.add("an operator");
    }
    return expected.isEmpty() ? "the rest of the phrase" : Wording.alternatives(expected);
  }

  /** Supplies a missing operand or drops a token, which keeps the tree whole for the editor. */
  private static @Nullable Draft smallestMend(Fault fault) {
    int index = fault.index();
    Draft supplied = fault.draft().insert(index, "");
    if (fault.convinces(supplied, index + 1)) {
      return supplied;
    }
    if (fault.isAtBoundary() || fault.found().is(";")) {
      return null;
    }
    Draft dropped = fault.withoutFound();
    return fault.convinces(dropped, index) ? dropped : null;
  }
}
