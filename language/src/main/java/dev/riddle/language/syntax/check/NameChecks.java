package dev.riddle.language.syntax.check;

import dev.riddle.language.source.Diagnostic;
import dev.riddle.language.source.Span;
import dev.riddle.language.source.Spelling;
import dev.riddle.language.syntax.ast.Builtin;
import dev.riddle.language.syntax.ast.Name;
import dev.riddle.language.syntax.ast.Stmt;
import dev.riddle.language.syntax.names.Names;
import dev.riddle.language.syntax.names.Occurrence;
import dev.riddle.language.syntax.names.Occurrence.Role;
import dev.riddle.language.syntax.names.Symbol;
import dev.riddle.language.syntax.token.Tokens;
import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.encode.Encoding;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Reports names that are undefined, unused, or used as what they are not. */
public final class NameChecks {
  /** A suggestion compares a name with every other, so only the first few get one. */
  private static final int MOST_SUGGESTIONS = 100;

  private static final Set<Symbol.Kind> POINTLESS_UNUSED =
      EnumSet.of(Symbol.Kind.PARAM, Symbol.Kind.LET, Symbol.Kind.FUNCTION, Symbol.Kind.ENUM);

  private NameChecks() {}

  /** {@code maybeDeclared} tells the names whose declaration a syntax error may have hidden. */
  public static List<Diagnostic> errors(
      Names names, Tokens tokens, Predicate<String> maybeDeclared, Budget budget) {
    List<Diagnostic> errors = new ArrayList<>();
    for (Occurrence occurrence : names.occurrences()) {
      if (errors.size() > MOST_SUGGESTIONS) {
        break;
      }
      if (!isUndefined(occurrence)) {
        check(occurrence).ifPresent(errors::add);
      } else if (!occurrence.name().text().isEmpty()
          && !maybeDeclared.test(occurrence.name().text())) {
        budget.check();
        errors.add(undefined(occurrence, tokens));
      }
    }
    return errors;
  }

  private static boolean isUndefined(Occurrence occurrence) {
    return occurrence.role() != Role.ENCODING
        && occurrence.symbol() == null
        && occurrence.builtin().isEmpty();
  }

  private static Optional<Diagnostic> check(Occurrence occurrence) {
    Name name = occurrence.name();
    if (occurrence.role() == Role.DECLARATION || name.text().isEmpty()) {
      return Optional.empty();
    }
    if (occurrence.role() == Role.ENCODING) {
      return Encoding.named(name.text()).isPresent()
          ? Optional.empty()
          : Optional.of(unknownEncoding(name));
    }

    return misuse(occurrence).map(message -> Diagnostic.error(name.span(), message));
  }

  private static Diagnostic unknownEncoding(Name name) {
    List<String> keys = Stream.of(Encoding.values()).map(Encoding::key).toList();
    String message = "'" + name.text() + "' is not an encoding";
    if (Spelling.nearest(name.text(), keys).isEmpty()) {
      message += "; choose from " + String.join(", ", keys);
    }
    return Spelling.unknownName(name.span(), message, name.text(), keys);
  }

  private static Diagnostic undefined(Occurrence occurrence, Tokens tokens) {
    Name name = occurrence.name();
    String message = "'" + name.text() + "' is not defined";
    boolean called = occurrence.role() == Role.CALL;
    List<String> candidates = new ArrayList<>();
    for (Symbol symbol : occurrence.scope().visible()) {
      if ((symbol.kind() == Symbol.Kind.FUNCTION) == called) {
        candidates.add(symbol.name().text());
      }
    }
    for (Builtin builtin : Builtin.values()) {
      if (builtin.isFunction() == called) {
        candidates.add(builtin.key());
      }
    }
    if (!called) {
      candidates.addAll(List.of("true", "false"));
    }
    return ForeignNames.explain(name, message, tokens)
        .orElseGet(() -> Spelling.unknownName(name.span(), message, name.text(), candidates));
  }

  private static Optional<String> misuse(Occurrence occurrence) {
    Symbol symbol = occurrence.symbol();
    String text = occurrence.name().text();
    boolean isFunction =
        symbol == null
            ? occurrence.builtin().orElseThrow().isFunction()
            : symbol.kind() == Symbol.Kind.FUNCTION;
    if (isFunction == (occurrence.role() == Role.CALL)) {
      return Optional.empty();
    }
    if (isFunction) {
      String what = symbol == null ? "' is a built-in function" : "' is a function";
      return Optional.of("'" + text + what + ", so it needs arguments: " + text + "(…)");
    }
    if (symbol == null) {
      return Optional.of("'" + text + "' is not a function");
    }
    String advice =
        Builtin.named(text).isPresent()
            ? "rename it to reach the built-in"
            : "an index goes in square brackets";
    return Optional.of(
        "'"
            + text
            + "' is "
            + symbol.kind().description()
            + " (line "
            + symbol.name().span().line()
            + "), not a function; "
            + advice);
  }

  /** Warnings about definitions that nothing refers to. A leading {@code _} silences them. */
  public static List<Diagnostic> unused(Names names) {
    Set<Stmt> usedEnums = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Symbol symbol : names.symbols()) {
      if (symbol.kind() == Symbol.Kind.MEMBER && !symbol.uses().isEmpty()) {
        usedEnums.add(symbol.statement());
      }
    }
    List<Diagnostic> warnings = new ArrayList<>();
    for (Symbol symbol : names.symbols()) {
      Name name = symbol.name();
      if (POINTLESS_UNUSED.contains(symbol.kind())
          && !name.text().startsWith("_")
          && !usedEnums.contains(symbol.statement())
          && !isUsedFromOutside(symbol)) {
        Diagnostic.Fix fix =
            new Diagnostic.Fix("Remove '" + name.text() + "'", symbol.statement().span(), "");
        warnings.add(Diagnostic.warning(name.span(), "'" + name.text() + "' is never used", fix));
      }
    }
    return warnings;
  }

  private static boolean isUsedFromOutside(Symbol symbol) {
    Span own = symbol.statement().span();
    for (Name use : symbol.uses()) {
      if (use.span().start() < own.start() || use.span().start() >= own.end()) {
        return true;
      }
    }
    return false;
  }
}
