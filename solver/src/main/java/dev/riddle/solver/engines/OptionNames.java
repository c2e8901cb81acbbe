package dev.riddle.solver.engines;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The names under which users know the constants of an enum, such as {@code jeroslow-wang}. */
public final class OptionNames {
  private OptionNames() {}

  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Throws {@link IllegalArgumentException} with a message that lists the names. */
  public static <E extends Enum<E>> E parse(Class<E> type, String option, String name) {
    List<String> names = Arrays.stream(type.getEnumConstants()).map(OptionNames::of).toList();
    int index = names.indexOf(name);
    if (index < 0) {
      throw new IllegalArgumentException(
          "unknown " + option + " '" + name + "'; the choices are " + String.join(", ", names));
    }
    return type.getEnumConstants()[index];
  }
}
