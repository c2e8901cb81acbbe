package dev.riddle.server.lsp.text;

import dev.riddle.language.editing.CallSignature;
import dev.riddle.language.editing.Completion;
import dev.riddle.language.editing.Completions;
import dev.riddle.server.lsp.client.Editor;
import dev.riddle.server.lsp.document.Document;
import dev.riddle.server.lsp.document.Markdown;
import dev.riddle.server.lsp.document.Ranges;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Tuple;
import org.jspecify.annotations.Nullable;

/** Help while typing: completion and signatures. */
public final class Typing {
  private Typing() {}

  public static Either<List<CompletionItem>, CompletionList> complete(
      Editor editor, Document document, Position position) {
    Completions completions =
        Completions.at(document.parsed(), document.offsetAt(position), document.newBudget());
    List<CompletionItem> items = new ArrayList<>();
    for (Completion proposal : completions.proposals()) {
      CompletionItem item = item(proposal);
      boolean snippet = editor.expandsSnippets() && !proposal.snippet().equals(proposal.plain());
      item.setInsertTextFormat(snippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
      String inserted = snippet ? proposal.snippet() : proposal.plain();
      item.setTextEdit(Either.forLeft(Ranges.edit(completions.word(), inserted)));
      item.setSortText(String.format(Locale.ROOT, "%07d", items.size()));
      items.add(item);
    }
    return Either.forLeft(items);
  }

  private static CompletionItem item(Completion proposal) {
    CompletionItem item = new CompletionItem(proposal.label());
    item.setKind(
        switch (proposal.kind()) {
          case KEYWORD -> CompletionItemKind.Keyword;
          case TEMPLATE -> CompletionItemKind.Snippet;
          case ENCODING -> CompletionItemKind.Value;
          case CONSTANT -> CompletionItemKind.Constant;
          case VARIABLE -> CompletionItemKind.Variable;
          case FUNCTION -> CompletionItemKind.Function;
          case TYPE -> CompletionItemKind.Enum;
          case MEMBER -> CompletionItemKind.EnumMember;
        });
    if (proposal.kind() == Completion.Kind.TEMPLATE) {
      // Editors would otherwise match what is typed against the sample names in the label.
      item.setFilterText(proposal.label().substring(0, proposal.label().indexOf(' ')));
    }
    if (!proposal.detail().isEmpty()) {
      item.setDetail(proposal.detail());
    }
    if (!proposal.documentation().isEmpty()) {
      item.setDocumentation(Markdown.content(proposal.documentation()));
    }
    return item;
  }

  public static @Nullable SignatureHelp signature(Document document, Position position) {
    return CallSignature.at(document.parsed(), document.offsetAt(position))
        .map(call -> new SignatureHelp(List.of(information(call)), 0, call.active()))
        .orElse(null);
  }

  /** Parameters go by offset, because a name such as {@code n} also occurs inside others. */
  private static SignatureInformation information(CallSignature call) {
    List<ParameterInformation> parameters = new ArrayList<>();
    int start = call.label().indexOf('(') + 1;
    for (String name : call.parameters()) {
      ParameterInformation parameter = new ParameterInformation();
      parameter.setLabel(Tuple.two(start, start + name.length()));
      parameters.add(parameter);
      start += name.length() + ", ".length();
    }
    SignatureInformation information = new SignatureInformation(call.label());
    information.setParameters(parameters);
    if (!call.documentation().isEmpty()) {
      information.setDocumentation(Markdown.content(call.documentation()));
    }
    return information;
  }
}
