package dev.riddle.language.analysis.result;

/**
 * How far a long run has come.
 *
 * @param activity for people, such as "looking for redundant hints"
 * @param total 0 if it is not known
 */
public record Progress(String activity, long done, long total) {}
