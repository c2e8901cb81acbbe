package dev.riddle.language.source;

/** The UTF-16 offsets from {@code start} up to, but not including, {@code end}. */
public record Span(Source source, int start, int end) {
  public int line() {
    return source.lineAt(start);
  }

  public int column() {
    return source.columnAt(start);
  }

  public String text() {
    return source.text().substring(start, end);
  }

  /** Whether a cursor at {@code offset} is inside the span or at one of its ends. */
  public boolean touches(int offset) {
    return start <= offset && offset <= end;
  }

  public Span through(Span last) {
    return new Span(source, start, last.end);
  }
}
