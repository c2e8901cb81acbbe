package dev.riddle.solver.dimacs;

import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.text.TextInput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/** Splits a stream into words at blanks, and knows where each stands and whether it is a number. */
final class Words {
  /** Stands for every number that is at least this large. */
  static final long HUGE = 1_000_000_000_000_000L;

  private static final int END = -1;
  private static final int LONGEST_QUOTE = 40;
  private static final int END_OF_FILE_MARK = 0x1A;
  private static final int NO_BREAK_SPACE = 0xA0;
  private static final int NO_BREAK_SPACE_LEAD = 0xC2;

  private final InputStream in;
  private final Budget budget;
  private final byte[] buffer = new byte[1 << 16];
  private int next;
  private int filled;

  /** The byte after the word, and its place. */
  private int ahead = ' ';

  private long aheadLine = 1;
  private long aheadColumn;

  private final byte[] text = new byte[LONGEST_QUOTE];
  private long length;
  private long line;
  private long column;
  private boolean startsLine;
  private boolean numeric;
  private long magnitude;

  Words(InputStream in, Budget budget) {
    this.in = in;
    this.budget = budget;
  }

  /** Moves to the next word. Returns false at the end of the input. */
  boolean advance() throws DimacsException {
    skipBlanks();
    if (ahead == END) {
      return false;
    }
    startsLine = line != aheadLine;
    line = aheadLine;
    column = aheadColumn;
    length = 0;
    if (ahead == '-' || ahead == '+') {
      take();
    }
    numeric = isDigit(ahead);
    long value = 0;
    while (isDigit(ahead)) {
      value = Math.min(HUGE, 10 * value + (ahead - '0'));
      take();
    }
    magnitude = value;
    while (ahead != END && !isBlank()) {
      numeric = false;
      take();
    }
    return true;
  }

  void skipRestOfLine() throws DimacsException {
    while (ahead != END && ahead != '\n' && ahead != '\r') {
      step();
    }
  }

  private void skipBlanks() throws DimacsException {
    while (ahead != END && isBlank()) {
      int blank = ahead;
      if (blank == NO_BREAK_SPACE_LEAD) {
        aheadColumn--;
      }
      step();
      if (blank == '\n' || (blank == '\r' && ahead != '\n')) {
        aheadLine++;
        aheadColumn = 1;
      }
    }
  }

  private static boolean isDigit(int character) {
    return character >= '0' && character <= '9';
  }

  private boolean isBlank() throws DimacsException {
    if (ahead <= ' ') {
      return ahead == ' ' || (ahead >= '\t' && ahead <= '\r') || ahead == END_OF_FILE_MARK;
    }
    if (ahead == NO_BREAK_SPACE) {
      return true;
    }
    return ahead == NO_BREAK_SPACE_LEAD && hasMore() && (buffer[next] & 0xFF) == NO_BREAK_SPACE;
  }

  private void take() throws DimacsException {
    if (length < LONGEST_QUOTE) {
      text[(int) length] = (byte) ahead;
    }
    length++;
    step();
  }

  private void step() throws DimacsException {
    ahead = hasMore() ? buffer[next++] & 0xFF : END;
    aheadColumn++;
  }

  private boolean hasMore() throws DimacsException {
    return next < filled || refill();
  }

  private boolean refill() throws DimacsException {
    budget.check();
    try {
      filled = in.read(buffer);
    } catch (IOException e) {
      throw new DimacsException(TextInput.reason(e), aheadLine, Math.max(1, aheadColumn));
    }
    next = 0;
    return filled > 0;
  }

  boolean isNumber() {
    return numeric;
  }

  /** The number without its sign. */
  long magnitude() {
    return magnitude;
  }

  char firstCharacter() {
    return (char) (text[0] & 0xFF);
  }

  boolean isOneCharacter() {
    return length == 1;
  }

  boolean startsLine() {
    return startsLine;
  }

  long line() {
    return line;
  }

  /** The word, cut short if it is long, and safe to print. */
  String text() {
    int shown = (int) Math.min(length, LONGEST_QUOTE);
    String word = new String(text, 0, shown, StandardCharsets.UTF_8);
    return word.replaceAll("\\p{C}", "\uFFFD") + (length > shown ? "..." : "");
  }

  /** An error at this word. */
  DimacsException error(String message) {
    return new DimacsException(message, Math.max(1, line), Math.max(1, column));
  }
}
