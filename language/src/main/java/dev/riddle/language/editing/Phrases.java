package dev.riddle.language.editing;

import dev.riddle.language.editing.Completion.Kind;
import dev.riddle.language.syntax.recovery.Continuations;
import dev.riddle.language.syntax.token.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The keywords, phrases and statement templates that completion offers. */
final class Phrases {
  private static final Set<String> LOOP_STATEMENTS =
      Set.of("let", "rule", "hint", "for", "prefer", "prove", "show");

  private static final List<Completion> PLACEMENTS =
      List.of(
          phrase("at", "at this position"),
          phrase("next to", "directly left or right of"),
          phrase("directly left of", "at the previous position"),
          phrase("directly right of", "at the next position"),
          phrase("somewhere left of", "at any earlier position"),
          phrase("somewhere right of", "at any later position"),
          phrase("between", " ${1:B} and ${2:C}", "strictly between them, in either order"));

  private static final List<Completion> WORDS =
      List.of(
          phrase("is", "at the same position as"),
          phrase("exactly", " ${1:1} of ${2:xs}", "exactly k of the Booleans are true"),
          phrase("at most", " ${1:1} of ${2:xs}", "at most k of the Booleans are true"),
          phrase("at least", " ${1:1} of ${2:xs}", "at least k of the Booleans are true"),
          phrase("of", ""),
          phrase("then", ""),
          phrase("else", ""),
          phrase("and", "both"),
          phrase("or", "one or both"),
          phrase("xor", "one, but not both"),
          phrase("in", ""),
          phrase("not", ""),
          phrase("if", ""),
          phrase("for", " ${1:i} in ${2:xs}", "makes a list"),
          phrase("true", ""),
          phrase("false", ""),
          phrase("var", ""),
          phrase("using", "chooses encodings"));

  /** Where a name is allowed, these would be read as one. */
  private static final List<Completion> PHRASE_ENDINGS =
      List.of(
          phrase("most", " ${1:1} of ${2:xs}", "at most k of the Booleans are true"),
          phrase("least", " ${1:1} of ${2:xs}", "at least k of the Booleans are true"),
          phrase("left of", ""),
          phrase("right of", ""),
          phrase("to", ""),
          phrase("weight", "the cost when this is false"));

  private static final List<Completion> TEMPLATES =
      List.of(
          template("param", "${1:n} = ${2:8};", "a constant that data may replace"),
          template("let", "${1:name} = ${2:1};", "a name for an expression"),
          template("let", "${1:f}(${2:a}) = ${3:a};", "a function"),
          template("enum", "${1:Color} { ${2:Red, Green} }", "named values"),
          template("var", "${1:x}: ${2:bool};", "an unknown"),
          template("var", "${1:x}[${2:1..9}]: ${3:bool};", "an array of unknowns"),
          template("aux", "var ${1:x}: ${2:bool};", "a helper that is no part of a solution"),
          template(
              "puzzle",
              "${1:house} in ${2:1..3} {\n  ${3:pet}: ${4:Cat, Dog, Fish};$0\n}",
              "a logic grid"),
          template("rule", "\"${1:label}\": ${2:true};", "a law of the puzzle"),
          template("hint", "\"${1:label}\": ${2:true};", "a clue"),
          template("for", "${1:i} in ${2:1..9} {\n  $0\n}", "repeats statements"),
          template("prefer", "\"${1:label}\": ${2:true} weight ${3:1};", "a wish, with a cost"),
          template("minimize", "${1:0};", "the objective"),
          template("maximize", "${1:0};", "the objective"),
          template("prove", "\"${1:label}\": ${2:true};", "asks whether this always holds"),
          template("show", "\"${1:label}\": ${2:true};", "what to display"),
          template("using", "${1:auto};", "the file's default encodings"));

  private Phrases() {}

  private static Completion phrase(String words, String meaning) {
    return phrase(words, "", meaning);
  }

  private static Completion phrase(String words, String holes, String meaning) {
    return new Completion(words, Kind.KEYWORD, meaning, "", words + holes, words);
  }

  private static Completion template(String keyword, String rest, String meaning) {
    String snippet = keyword + " " + rest;
    String plain = snippet.replaceAll("\\$\\{\\d:([^}]*)}|\\$0", "$1");
    return new Completion(
        plain.replaceAll("\\s+", " "), Kind.TEMPLATE, meaning, "", snippet, plain);
  }

  static List<Completion> statements(boolean inLoop) {
    List<Completion> found = new ArrayList<>();
    for (String keyword : Vocabulary.STATEMENT_WORDS) {
      if (!inLoop || LOOP_STATEMENTS.contains(keyword)) {
        found.add(phrase(keyword, ""));
        TEMPLATES.stream().filter(each -> each.label().startsWith(keyword)).forEach(found::add);
      }
    }
    return found;
  }

  /** The phrases that can follow {@code is}. */
  static List<Completion> placements(Continuations next) {
    return next.allow("between") ? PLACEMENTS : List.of();
  }

  static List<Completion> words(Continuations next) {
    boolean afterIs = next.allow("between");
    List<Completion> found = new ArrayList<>();
    for (Completion word : WORDS) {
      if (next.allow(word.label()) && !(afterIs && word.label().startsWith("at "))) {
        found.add(word);
      }
    }
    if (!next.allowName()) {
      PHRASE_ENDINGS.stream().filter(word -> next.allow(word.label())).forEach(found::add);
    }
    return found;
  }
}
