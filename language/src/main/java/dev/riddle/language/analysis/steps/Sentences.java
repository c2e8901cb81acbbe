package dev.riddle.language.analysis.steps;

import dev.riddle.language.analysis.result.Fact;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.model.Instance;
import dev.riddle.language.model.LogicGrid;
import dev.riddle.language.model.Statement;
import dev.riddle.language.model.Unknown;
import dev.riddle.language.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Puts steps into words. */
final class Sentences {
  private static final int LONGEST_QUOTATION = 60;

  private final Set<Unknown> items = new HashSet<>();

  Sentences(GroundModel model) {
    for (LogicGrid grid : model.logicGrids()) {
      grid.categories().forEach(category -> items.addAll(category.items()));
    }
  }

  String of(List<Instance> because, List<Fact> given, List<Fact> facts) {
    String grounds;
    if (because.isEmpty()) {
      grounds = given.isEmpty() ? "the declaration shows" : "elimination shows";
    } else {
      grounds = listed(because.stream().map(Sentences::name).toList(), "and");
      grounds += because.size() == 1 ? " shows" : " together show";
    }
    String conclusion = grounds + " that " + statement(facts) + ".";
    if (given.isEmpty()) {
      return Character.toUpperCase(conclusion.charAt(0)) + conclusion.substring(1);
    }
    return "Since " + statement(given) + ", " + conclusion;
  }

  /** By its label, or else by its own words if they are few, or else by its line. */
  private static String name(Instance instance) {
    Statement statement = instance.statement();
    String kind = statement.kind().name().toLowerCase(Locale.ROOT);
    String title = statement.label() != null ? statement.label() : quotation(statement);
    String bindings = instance.bindings().isEmpty() ? "" : " " + instance.bindingsText();
    if (title.isEmpty()) {
      return "the " + kind + " on line " + statement.span().line() + bindings;
    }
    return kind + " \"" + title + "\"" + bindings;
  }

  private static String quotation(Statement statement) {
    Span whole = statement.span();
    String words = new Span(whole.source(), statement.head().end(), whole.end()).text().strip();
    words = words.endsWith(";") ? words.substring(0, words.length() - 1) : words;
    return words.length() <= LONGEST_QUOTATION && words.lines().count() == 1 ? words : "";
  }

  /** Unknowns of which the same is said share one clause. */
  private String statement(List<Fact> facts) {
    Map<Unknown, List<Fact>> byUnknown = new LinkedHashMap<>();
    for (Fact fact : facts) {
      byUnknown.computeIfAbsent(fact.unknown(), it -> new ArrayList<>()).add(fact);
    }
    Map<String, List<String>> subjects = new LinkedHashMap<>();
    for (List<Fact> about :
        byUnknown.values().stream().sorted(Comparator.comparing(it -> !it.get(0).is())).toList()) {
      subjects
          .computeIfAbsent(predicate(about), it -> new ArrayList<>())
          .add(about.get(0).unknown().name());
    }
    List<String> clauses = new ArrayList<>();
    subjects.forEach(
        (predicate, names) ->
            clauses.add(listed(names, "and") + (names.size() == 1 ? " is " : " are ") + predicate));
    boolean nested =
        clauses.stream().anyMatch(clause -> clause.contains(" and ") || clause.contains(" or "));
    return nested && clauses.size() > 1 ? listed(clauses, ", ", ", and ") : listed(clauses, "and");
  }

  private String predicate(List<Fact> about) {
    Fact first = about.get(0);
    String values = listed(about.stream().map(fact -> fact.datum().text()).toList(), "or");
    return (first.is() ? "" : "not ") + (items.contains(first.unknown()) ? "at " : "") + values;
  }

  private static String listed(List<String> words, String conjunction) {
    return listed(words, ", ", " " + conjunction + " ");
  }

  private static String listed(List<String> words, String separator, String lastSeparator) {
    int last = words.size() - 1;
    if (last == 0) {
      return words.get(0);
    }
    return String.join(separator, words.subList(0, last)) + lastSeparator + words.get(last);
  }
}
