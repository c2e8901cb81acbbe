package dev.riddle.server.cli.console;

/** Which of the output streams are terminals, and whether the user wants color on them. */
public record Terminals(boolean out, boolean err, boolean color) {
  public static final Terminals NONE = new Terminals(false, false, false);

  /** Java cannot ask about each stream, so the Unix launcher passes the answer as a property. */
  public static Terminals detect() {
    String known = System.getProperty("riddle.terminals");
    String streams = known != null ? known : guess();
    String noColor = System.getenv("NO_COLOR");
    if ("dumb".equals(System.getenv("TERM"))) {
      return NONE;
    }
    return new Terminals(
        streams.contains("out"), streams.contains("err"), noColor == null || noColor.isEmpty());
  }

  /** The old Windows console, which sets neither variable, would print escape codes as text. */
  @SuppressWarnings(
      "SystemConsoleNull") // Console.isTerminal needs Java 22; only Windows gets here.
  private static String guess() {
    boolean capable = System.getenv("TERM") != null || System.getenv("WT_SESSION") != null;
    return capable && System.console() != null ? "out" : "";
  }
}
