package dev.riddle.language.source;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that the author probably meant. */
public final class Spelling {
  private Spelling() {}

  /** The candidate nearest to a misspelled name, if any is near. Of equals the first wins. */
  public static Optional<String> nearest(String name, Iterable<String> candidates) {
    String folded = name.toLowerCase(Locale.ROOT);
    int allowed = Math.min(3, (folded.length() + 1) / 3);
    String best = null;
    for (String candidate : candidates) {
      if (candidate.equals(name) || Math.abs(candidate.length() - name.length()) > allowed) {
        continue;
      }
      int distance = distance(folded, candidate.toLowerCase(Locale.ROOT), allowed);
      if (distance <= allowed) {
        best = candidate;
        allowed = distance - 1;
      }
    }
    return Optional.ofNullable(best);
  }

  /** An error that ends in a question and has a fix, if a candidate is near the name. */
  public static Diagnostic unknownName(
      Span span, String message, String name, Iterable<String> candidates) {
    return nearest(name, candidates)
        .map(
            meant ->
                Diagnostic.error(
                    span,
                    message + "; did you mean '" + meant + "'?",
                    new Diagnostic.Fix("Change to '" + meant + "'", span, meant)))
        .orElseGet(() -> Diagnostic.error(span, message));
  }

  /**
   * The edits between two words, where swapping neighbors is one (Damerau, 1964). Only a band
   * around the diagonal is filled, so any result above {@code allowed} just means "too far".
   */
  private static int distance(String a, String b, int allowed) {
    int[][] rows = new int[3][b.length() + 1];
    for (int[] row : rows) {
      Arrays.fill(row, allowed + 1);
    }
    Arrays.setAll(rows[0], j -> j);
    for (int i = 1; i <= a.length(); i++) {
      int[] row = rows[i % 3];
      int[] above = rows[(i - 1) % 3];
      int from = Math.min(Math.max(1, i - allowed), b.length() + 1);
      row[from - 1] = i;
      for (int j = from; j <= Math.min(b.length(), i + allowed); j++) {
        int replace = above[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(replace, Math.min(above[j], row[j - 1]) + 1);
        if (i > 1 && j > 1 && isSwap(a, i, b, j)) {
          row[j] = Math.min(row[j], rows[(i - 2) % 3][j - 2] + 1);
        }
      }
    }
    return rows[a.length() % 3][b.length()];
  }

  private static boolean isSwap(String a, int i, String b, int j) {
    return a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1);
  }
}
