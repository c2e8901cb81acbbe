package dev.riddle.server.cli.console;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** File names as they are given on the command line, where {@code -} is a standard stream. */
public final class FileNames {
  private FileNames() {}

  public static boolean isStandard(String name) {
    return name.equals("-");
  }

  /** What messages call an input. */
  public static String shown(String name) {
    return isStandard(name) ? "<stdin>" : name;
  }

  public static Path path(String name) {
    if (name.isEmpty()) {
      throw new Refusal("a file name is empty");
    }
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new Refusal(
          Message.error("this is no usable file name: " + e.getReason()).at(name, 0, 0));
    }
  }

  /** Whether the name ends in one of these, in any letter case and before any {@code .gz}. */
  public static boolean hasExtension(String name, String... extensions) {
    String lower = name.toLowerCase(Locale.ROOT);
    for (String extension : extensions) {
      if (lower.endsWith("." + extension) || lower.endsWith("." + extension + ".gz")) {
        return true;
      }
    }
    return false;
  }

  public static void requireOneStandardInput(List<String> inputs) {
    if (inputs.indexOf("-") != inputs.lastIndexOf("-")) {
      throw new Refusal("only one input can be standard input (-)");
    }
  }

  /** Refuses an output file that would replace one of the run's inputs. */
  public static void requireNoInput(String output, List<String> inputs) {
    for (String input : inputs) {
      if (!isStandard(output) && !isStandard(input) && isSameFile(path(output), path(input))) {
        throw new Refusal(
            Message.error("this is an input of the run; choose another output file")
                .at(output, 0, 0));
      }
    }
  }

  private static boolean isSameFile(Path first, Path second) {
    try {
      return Files.isRegularFile(first) && Files.isSameFile(first, second);
    } catch (IOException e) {
      // An input that is missing cannot be replaced, and reading it gives the better message.
      return false;
    }
  }
}
