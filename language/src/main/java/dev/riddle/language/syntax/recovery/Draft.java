package dev.riddle.language.syntax.recovery;

import dev.riddle.language.syntax.token.Token;
import dev.riddle.language.syntax.token.Vocabulary;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;

/** The tokens from the start of a statement on, with the edits that have been made to mend it. */
final class Draft extends AbstractList<Token> {
  private final List<Token> edited;
  private final List<Token> original;
  private final int resume;

  /** The edited tokens, and then the original ones from {@code resume} on. */
  Draft(List<Token> edited, List<Token> original, int resume) {
    this.edited = edited;
    this.original = original;
    this.resume = resume;
  }

  @Override
  public Token get(int index) {
    return index < edited.size() ? edited.get(index) : original.get(originalIndex(index));
  }

  @Override
  public int size() {
    return edited.size() + original.size() - resume;
  }

  /** The index of the first original token at or after an index of this draft. */
  int originalIndex(int index) {
    return resume + Math.max(0, index - edited.size());
  }

  Draft replace(int from, int to, List<Token> replacement) {
    List<Token> head = new ArrayList<>(subList(0, from));
    head.addAll(replacement);
    head.addAll(edited.subList(Math.min(to, edited.size()), edited.size()));
    return new Draft(head, original, originalIndex(to));
  }

  /** Replaces tokens by words and signs that stand where they stood. */
  Draft respell(int from, int to, String words) {
    int start = from < to || from == 0 ? get(from).start() : get(from - 1).end();
    int end = from < to ? get(to - 1).end() : start;
    List<Token> replacement = new ArrayList<>();
    for (String word : words.split(" ", -1)) {
      replacement.add(Vocabulary.token(word, start, end));
    }
    return replace(from, to, replacement);
  }

  /** Inserts a word or sign, or an empty name, at the end of the token before an index. */
  Draft insert(int index, String word) {
    return respell(index, index, word);
  }
}
