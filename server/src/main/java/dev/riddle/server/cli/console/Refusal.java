package dev.riddle.server.cli.console;

import dev.riddle.solver.text.TextException;
import dev.riddle.solver.text.TextInput;
import java.io.IOException;

/** Bad input or usage that has no span in a source text. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Message description;

  public Refusal(String text) {
    this(Message.error(text));
  }

  public Refusal(Message description) {
    super(description.text(), null, false, false);
    this.description = description;
  }

  public static Refusal reading(String file, IOException failure) {
    int line = failure instanceof TextException unreadable ? unreadable.line() : 0;
    return new Refusal(Message.error(TextInput.reason(failure)).at(file, line, line == 0 ? 0 : 1));
  }

  public static Refusal writing(String file, IOException failure) {
    String text = "cannot write the file: " + TextInput.reason(failure);
    return new Refusal(Message.error(text).at(file, 0, 0));
  }

  public Message description() {
    return description;
  }
}
