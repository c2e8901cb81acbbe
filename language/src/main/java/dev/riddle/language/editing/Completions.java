package dev.riddle.language.editing;

import dev.riddle.language.editing.Completion.Kind;
import dev.riddle.language.source.Source;
import dev.riddle.language.source.Span;
import dev.riddle.language.syntax.ParsedModel;
import dev.riddle.language.syntax.Parser;
import dev.riddle.language.syntax.ast.Builtin;
import dev.riddle.language.syntax.ast.Stmt;
import dev.riddle.language.syntax.names.Names;
import dev.riddle.language.syntax.names.Occurrence;
import dev.riddle.language.syntax.names.Scope;
import dev.riddle.language.syntax.names.Symbol;
import dev.riddle.language.syntax.recovery.Continuations;
import dev.riddle.language.syntax.token.Token;
import dev.riddle.language.syntax.token.Tokens;
import dev.riddle.language.syntax.token.Vocabulary;
import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.encode.Encoding;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What can be typed at a cursor.
 *
 * @param word the half-typed word that a proposal replaces
 * @param proposals the likeliest first; the editor narrows them to what has been typed
 */
public record Completions(Span word, List<Completion> proposals) {
  private static final String PLACEHOLDER = "placeholder";
  private static final Set<String> DECLARES_UNKNOWNS = Set.of("var", "aux");
  private static final Set<String> MAY_BE_SHOWN = Set.of("show", "let");

  public static Completions at(ParsedModel parsed, int offset, Budget budget) {
    Tokens tokens = parsed.tokens();
    Optional<Token> current = tokens.all().stream().filter(each -> holds(each, offset)).findFirst();
    Span word =
        current
            .filter(Token::isWord)
            .map(token -> token.span(tokens.source()))
            .orElse(new Span(tokens.source(), offset, offset));
    if (current.isPresent() && !current.get().isWord()) {
      return new Completions(word, List.of());
    }
    return new Completions(word, propose(parsed, word, budget));
  }

  /** Whether typing at an offset would go into a token. */
  private static boolean holds(Token token, int offset) {
    boolean grows =
        token.isWord()
            || token.unclosed()
            || token.kind() == Token.Kind.INTEGER
            || (token.kind() == Token.Kind.COMMENT && !token.text().startsWith("/*"));
    return token.start() < offset && (offset < token.end() || (grows && offset == token.end()));
  }

  private static List<Completion> propose(ParsedModel parsed, Span word, Budget budget) {
    Continuations next = Continuations.at(parsed.tokens(), word.start(), budget);
    List<Completion> proposals = new ArrayList<>();
    if (next.allowStatement()) {
      proposals.addAll(Phrases.statements(next.isInLoop()));
    }
    proposals.addAll(Phrases.placements(next));
    if (next.allowName()) {
      proposals.addAll(names(word, next, budget));
    }
    for (Completion keyword : Phrases.words(next)) {
      if (!next.allowStatement() || !Vocabulary.STATEMENT_WORDS.contains(keyword.label())) {
        proposals.add(keyword);
      }
    }
    return proposals;
  }

  /** With a name typed at the cursor the statement parses further, and shows what is in scope. */
  private static List<Completion> names(Span word, Continuations next, Budget budget) {
    String text = word.source().text();
    String typed = text.substring(0, word.start()) + PLACEHOLDER + " " + text.substring(word.end());
    Names names = Parser.parse(new Source(word.source().name(), typed), budget).names();
    Optional<Occurrence> placeholder = names.at(word.start() + 1);
    if (placeholder.isEmpty()) {
      return names
          .before(word.start())
          .map(last -> values(last.scope(), next, false))
          .orElse(List.of());
    }
    return switch (placeholder.get().role()) {
      case DECLARATION -> List.of();
      case ENCODING -> encodings(DECLARES_UNKNOWNS.contains(next.statementWord()));
      case VALUE, CALL -> values(placeholder.get().scope(), next, text.startsWith("(", word.end()));
    };
  }

  private static List<Completion> encodings(boolean forUnknown) {
    List<Encoding> encodings = new ArrayList<>(List.of(Encoding.values()));
    if (forUnknown) {
      encodings.removeIf(each -> !each.kinds().contains(dev.riddle.solver.encode.Kind.INTEGER));
    }
    return encodings.stream()
        .map(each -> Completion.word(each.key(), Kind.ENCODING, "encoding", each.summary()))
        .toList();
  }

  private static List<Completion> values(Scope scope, Continuations next, boolean hasArguments) {
    Map<String, Completion> byName = new LinkedHashMap<>();
    for (Symbol symbol : scope.visible()) {
      byName.put(symbol.name().text(), of(symbol));
    }
    byName.remove("");
    for (Builtin builtin : Builtin.values()) {
      if (fits(builtin, next.statementWord())) {
        byName.putIfAbsent(builtin.key(), of(builtin));
      }
    }
    return byName.values().stream()
        .map(
            each ->
                hasArguments
                    ? Completion.word(
                        each.label(), each.kind(), each.detail(), each.documentation())
                    : each)
        .toList();
  }

  private static boolean fits(Builtin builtin, String statementWord) {
    if (builtin.isDomain()) {
      return DECLARES_UNKNOWNS.contains(statementWord);
    }
    return !builtin.isOnlyForShow() || MAY_BE_SHOWN.contains(statementWord);
  }

  private static Completion of(Builtin builtin) {
    return builtin.isFunction()
        ? Completion.call(builtin.key(), builtin.signature(), builtin.documentation())
        : Completion.word(builtin.key(), Kind.TYPE, "a domain", builtin.documentation());
  }

  private static Completion of(Symbol symbol) {
    String name = symbol.name().text();
    Optional<Stmt.Function> function = symbol.function();
    if (function.isPresent()) {
      return Completion.call(name, function.get().signature(), "");
    }
    Kind kind =
        switch (symbol.kind()) {
          case PARAM, LET -> Kind.CONSTANT;
          case ENUM, PUZZLE, CATEGORY -> Kind.TYPE;
          case MEMBER, ITEM -> Kind.MEMBER;
          default -> Kind.VARIABLE;
        };
    return Completion.word(name, kind, symbol.kind().description(), "");
  }
}
