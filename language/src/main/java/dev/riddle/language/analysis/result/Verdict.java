package dev.riddle.language.analysis.result;

/** How many solutions a model has; with an objective, how many optimal ones. */
public enum Verdict {
  NONE,
  UNIQUE,
  MULTIPLE,
  UNKNOWN
}
