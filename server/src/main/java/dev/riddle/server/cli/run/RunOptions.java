package dev.riddle.server.cli.run;

import dev.riddle.language.render.text.Style;
import dev.riddle.server.cli.console.Refusal;
import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.budget.Limit;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that reads input. */
public final class RunOptions {
  /** Over thirty years; longer times mean the same. */
  private static final double LONGEST_SECONDS = 1e9;

  @Option(names = "--json", description = "Print JSON Lines; the last is of type \"result\".")
  private boolean json;

  private @Nullable Duration timeout;
  private final Map<Limit, Long> limits = new EnumMap<>(Limit.class);
  private @Nullable Style style;

  public RunOptions() {}

  /** For reporting arguments that could not be parsed. */
  public RunOptions(boolean json) {
    this.json = json;
  }

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "Stop after this time, and report what is known.")
  void setTimeout(String seconds) {
    BigDecimal value = number(seconds);
    if (value == null || value.signum() < 0) {
      throw new Refusal("--timeout takes seconds, such as 10 or 0.5, not '" + seconds + "'");
    }
    timeout = Duration.ofNanos((long) (Math.min(value.doubleValue(), LONGEST_SECONDS) * 1e9));
  }

  @Option(
      names = "--limit",
      paramLabel = "NAME=N",
      description = "Change a size limit. `riddle help limits` lists them.")
  void setLimits(List<String> settings) {
    for (String setting : settings) {
      int sign = setting.indexOf('=');
      BigDecimal value =
          sign < 0 ? null : number(setting.substring(sign + 1).replace("_", "").replace(",", ""));
      if (value == null || value.doubleValue() < 1 || value.stripTrailingZeros().scale() > 0) {
        throw new Refusal(
            "--limit takes a name and a positive integer, such as clauses=50000000, not '"
                + setting
                + "'");
      }
      limits.put(limitNamed(setting.substring(0, sign)), (long) value.doubleValue());
    }
  }

  @Option(
      names = "--color",
      paramLabel = "WHEN",
      description = "auto (on a terminal, unless NO_COLOR is set), always or never.")
  void setColor(String when) {
    style =
        switch (when) {
          case "auto" -> null;
          case "always" -> Style.COLOR;
          case "never" -> Style.PLAIN;
          default -> throw new Refusal("--color takes auto, always or never, not '" + when + "'");
        };
  }

  private static @Nullable BigDecimal number(String text) {
    try {
      return new BigDecimal(text);
    } catch (NumberFormatException e) {
      return null;
    }
  }

  private static Limit limitNamed(String name) {
    List<String> adjustable = new ArrayList<>();
    for (Limit limit : Limit.values()) {
      if (limit.key().equals(name) && !limit.isAdjustable()) {
        throw new Refusal("the limit '" + name + "' is fixed");
      }
      if (limit.key().equals(name)) {
        return limit;
      }
      if (limit.isAdjustable()) {
        adjustable.add(limit.key());
      }
    }
    throw new Refusal(
        "there is no limit '" + name + "'; choose from " + String.join(", ", adjustable));
  }

  public boolean json() {
    return json;
  }

  @Nullable Duration timeout() {
    return timeout;
  }

  Budget applyLimits(Budget budget) {
    Budget limited = budget;
    for (Map.Entry<Limit, Long> limit : limits.entrySet()) {
      limited = limited.withLimit(limit.getKey(), limit.getValue());
    }
    return limited;
  }

  Style style(boolean colorByDefault) {
    if (style != null) {
      return style;
    }
    return colorByDefault ? Style.COLOR : Style.PLAIN;
  }
}
