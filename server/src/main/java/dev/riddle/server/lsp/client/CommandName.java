package dev.riddle.server.lsp.client;

import java.util.Arrays;
import java.util.Optional;

/** The commands that a client may execute. */
public enum CommandName {
  NEXT_SOLUTION("nextSolution"),
  PREVIOUS_SOLUTION("previousSolution"),
  KEEP_SOLVING("keepSolving"),
  STOP_SOLVING("stopSolving"),
  SHOW_VERDICT("showVerdict"),
  SHOW_CNF("showCnf"),
  APPLY_ENCODING("applyEncoding"),
  ENUMERATE("enumerate"),
  LISTING_START("solutions.start"),
  LISTING_MORE("solutions.more"),
  LISTING_STOP("solutions.stop"),
  LISTING_PAGE("solutions.page"),
  LISTING_EXPORT("solutions.export"),
  STEPS("steps"),
  CNF("cnf"),
  TRACE("trace"),
  IMPLICATION_GRAPH("implicationGraph"),
  COMPARE("compare");

  private final String id;

  CommandName(String name) {
    this.id = "riddle." + name;
  }

  public static Optional<CommandName> withId(String id) {
    return Arrays.stream(values()).filter(name -> name.id.equals(id)).findFirst();
  }

  public String id() {
    return id;
  }
}
