package dev.riddle.server.lsp.text;

import dev.riddle.language.editing.Coloring;
import dev.riddle.server.lsp.document.Document;
import dev.riddle.server.lsp.document.Ranges;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokenModifiers;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;

/** Semantic tokens, of the protocol's standard types only, so that every theme colors them. */
public final class SemanticColors {
  private static final List<String> TYPES =
      Stream.of(Coloring.Kind.values()).map(SemanticColors::typeOf).distinct().toList();
  private static final List<String> MODIFIERS =
      List.of(
          SemanticTokenModifiers.Declaration,
          SemanticTokenModifiers.Readonly,
          SemanticTokenModifiers.DefaultLibrary);

  private SemanticColors() {}

  public static SemanticTokensLegend legend() {
    return new SemanticTokensLegend(TYPES, MODIFIERS);
  }

  public static SemanticTokens of(Document document) {
    List<Integer> data = new ArrayList<>();
    Position previous = new Position(0, 0);
    for (Coloring.Piece piece : Coloring.of(document.parsed())) {
      Position start = Ranges.positionAt(document.source(), piece.span().start());
      int lines = start.getLine() - previous.getLine();
      data.add(lines);
      data.add(start.getCharacter() - (lines == 0 ? previous.getCharacter() : 0));
      data.add(piece.span().end() - piece.span().start());
      data.add(TYPES.indexOf(typeOf(piece.kind())));
      data.add(modifiersOf(piece));
      previous = start;
    }
    return new SemanticTokens(data);
  }

  private static String typeOf(Coloring.Kind kind) {
    return switch (kind) {
      case KEYWORD -> SemanticTokenTypes.Keyword;
      case COMMENT -> SemanticTokenTypes.Comment;
      case STRING -> SemanticTokenTypes.String;
      case NUMBER -> SemanticTokenTypes.Number;
      case CONSTANT, UNKNOWN -> SemanticTokenTypes.Variable;
      case PARAMETER -> SemanticTokenTypes.Parameter;
      case FUNCTION, BUILT_IN_FUNCTION -> SemanticTokenTypes.Function;
      case BUILT_IN_DOMAIN -> SemanticTokenTypes.Type;
      case ENUM -> SemanticTokenTypes.Enum;
      case MEMBER, ENCODING -> SemanticTokenTypes.EnumMember;
    };
  }

  private static int modifiersOf(Coloring.Piece piece) {
    int declared = piece.declaration() ? bit(SemanticTokenModifiers.Declaration) : 0;
    return switch (piece.kind()) {
      case CONSTANT -> declared | bit(SemanticTokenModifiers.Readonly);
      case BUILT_IN_FUNCTION, BUILT_IN_DOMAIN, ENCODING ->
          bit(SemanticTokenModifiers.DefaultLibrary);
      default -> declared;
    };
  }

  private static int bit(String modifier) {
    return 1 << MODIFIERS.indexOf(modifier);
  }
}
