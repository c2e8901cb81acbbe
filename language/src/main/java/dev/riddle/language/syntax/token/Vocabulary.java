package dev.riddle.language.syntax.token;

import dev.riddle.language.syntax.xtext.parser.antlr.internal.InternalRiddleParser;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The words and signs of the grammar. */
public final class Vocabulary {
  /** The words that a statement can start with, in the order in which a model tends to use them. */
  public static final List<String> STATEMENT_WORDS =
      List.of(
          "param",
          "let",
          "enum",
          "var",
          "aux",
          "puzzle",
          "rule",
          "hint",
          "for",
          "prefer",
          "minimize",
          "maximize",
          "prove",
          "show",
          "using");

  private static final Set<String> PHRASE_WORDS =
      Set.of("most", "least", "next", "to", "left", "right", "weight");
  private static final Map<String, Integer> TYPES = keywordTypes();

  private Vocabulary() {}

  private static Map<String, Integer> keywordTypes() {
    Map<String, Integer> types = new HashMap<>();
    for (int type = 0; type < InternalRiddleParser.tokenNames.length; type++) {
      String name = InternalRiddleParser.tokenNames[type];
      if (name.startsWith("'")) {
        types.put(name.substring(1, name.length() - 1), type);
      }
    }
    return types;
  }

  /** Whether a word is reserved, or has a meaning inside a phrase. */
  public static boolean isKeyword(String word) {
    return TYPES.containsKey(word);
  }

  public static boolean isReserved(String word) {
    return isKeyword(word) && kindOf(word) == Token.Kind.RESERVED;
  }

  public static boolean startsStatement(Token token) {
    return token.kind() == Token.Kind.RESERVED && STATEMENT_WORDS.contains(token.text());
  }

  /** A token that the text lacks: a word or sign of the grammar, a number, or else a name. */
  public static Token token(String text, int start, int end) {
    Integer type = TYPES.get(text);
    if (type != null) {
      return new Token(kindOf(text), type, text, start, end, false);
    }
    if (!text.isEmpty() && Character.isDigit(text.charAt(0))) {
      return new Token(
          Token.Kind.INTEGER, InternalRiddleParser.RULE_INTEGER, text, start, end, false);
    }
    return name(text, start, end);
  }

  /** A name token, even if the word is reserved. */
  public static Token name(String text, int start, int end) {
    return new Token(Token.Kind.NAME, InternalRiddleParser.RULE_NAME, text, start, end, false);
  }

  public static Token end(int offset) {
    return new Token(Token.Kind.END, InternalRiddleParser.EOF, "", offset, offset, false);
  }

  private static Token.Kind kindOf(String keyword) {
    if (PHRASE_WORDS.contains(keyword)) {
      return Token.Kind.NAME;
    }
    boolean word = keyword.equals("_") || Character.isLetter(keyword.charAt(0));
    return word ? Token.Kind.RESERVED : Token.Kind.SIGN;
  }
}
