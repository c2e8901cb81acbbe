package dev.riddle.server.cli.run;

import com.google.gson.JsonObject;
import dev.riddle.language.analysis.result.Statistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import picocli.CommandLine.Option;

/** The option {@code --stats}. It reports no times, so that a run's output is always the same. */
public final class StatsOption {
  @Option(
      names = "--stats",
      description = "Also report the size of the CNF and the work of the search.")
  private boolean wanted;

  /** Each line of text starts with {@code prefix}. */
  public void report(Statistics statistics, String prefix, Job job) {
    if (!wanted) {
      return;
    }
    Map<String, Long> counts = new LinkedHashMap<>();
    counts.put("variables", statistics.variables());
    counts.put("clauses", statistics.clauses());
    for (String promised : List.of("decisions", "conflicts", "propagations")) {
      counts.put(promised, statistics.search().getOrDefault(promised, 0L));
    }
    new TreeMap<>(statistics.search()).forEach(counts::putIfAbsent);
    JsonObject json = new JsonObject();
    counts.forEach(json::addProperty);
    job.result().add("stats", json);
    counts.forEach(
        (name, count) -> job.say(String.format(Locale.ROOT, "%s%-22s %12d", prefix, name, count)));
  }
}
