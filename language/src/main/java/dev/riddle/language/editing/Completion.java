package dev.riddle.language.editing;

/**
 * Something that can be typed at the cursor.
 *
 * @param documentation Markdown, or empty
 * @param snippet what to insert, with holes written as {@code ${1:name}} and {@code $0}
 * @param plain what to insert in an editor without snippets
 */
public record Completion(
    String label, Kind kind, String detail, String documentation, String snippet, String plain) {
  /** The sorts of proposal. */
  public enum Kind {
    KEYWORD,
    TEMPLATE,
    ENCODING,
    CONSTANT,
    VARIABLE,
    FUNCTION,
    TYPE,
    MEMBER
  }

  static Completion word(String word, Kind kind, String detail, String documentation) {
    return new Completion(word, kind, detail, documentation, word, word);
  }

  static Completion call(String name, String signature, String documentation) {
    return new Completion(name, Kind.FUNCTION, signature, documentation, name + "($0)", name);
  }
}
