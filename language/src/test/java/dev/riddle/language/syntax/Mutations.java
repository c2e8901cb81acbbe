package dev.riddle.language.syntax;

import java.util.List;
import java.util.Random;

/** Damages a text in the ways that typing, pasting and bad transfers do. */
public final class Mutations {
  private static final List<String> PIECES =
      List.of(
          "( ) [ ] { } ; , : = .. . \" \"\"\" /* */ // # ' “ \\ - < <- > ! && * _ 0 0x 😀 \u0301 \0 \r \n \uD800"
              .concat(
                  " for in if then else not is at most of left between and var let rule using weight enum puzzle aux")
              .split(" "));

  private Mutations() {}

  public static String of(String original, Random random) {
    StringBuilder text = new StringBuilder(original);
    for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
      int start = random.nextInt(text.length() + 1);
      int end = Math.min(text.length(), start + random.nextInt(random.nextBoolean() ? 3 : 40));
      String piece = PIECES.get(random.nextInt(PIECES.size()));
      switch (random.nextInt(4)) {
        case 0 -> text.delete(start, end);
        case 1 -> text.insert(start, piece);
        case 2 -> text.replace(start, end, " " + piece + " ");
        default -> text.insert(random.nextInt(text.length() + 1), text.substring(start, end));
      }
    }
    return text.toString();
  }

  /** Words and signs in no order at all. */
  public static String soup(Random random) {
    StringBuilder text = new StringBuilder();
    for (int count = random.nextInt(30); count > 0; count--) {
      text.append(random.nextInt(4) == 0 ? "x" : PIECES.get(random.nextInt(PIECES.size())))
          .append(' ');
    }
    return text.toString();
  }
}
