package dev.riddle.language.ground;

import dev.riddle.language.ground.operation.Operand;
import dev.riddle.language.ground.value.Context;
import dev.riddle.language.ground.value.Enumeration;
import dev.riddle.language.ground.value.Failure;
import dev.riddle.language.ground.value.Range;
import dev.riddle.language.ground.value.Value;
import dev.riddle.language.ground.value.Wording;
import dev.riddle.language.model.Domain;
import dev.riddle.language.source.Diagnostic;
import dev.riddle.language.source.Span;
import dev.riddle.language.syntax.ast.Expr;
import dev.riddle.language.syntax.ast.Model;
import dev.riddle.language.syntax.ast.Name;
import dev.riddle.language.syntax.ast.Stmt;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The top-level names. Each is evaluated when it is first needed, so their order is free. */
final class Globals implements Names {
  /** One name, or one puzzle's items, and how to evaluate it. */
  private static final class Definition {
    private final Name name;
    private final Stmt statement;
    private final Stmt.@Nullable Declarator declarator;
    private boolean started;

    Definition(Name name, Stmt statement, Stmt.@Nullable Declarator declarator) {
      this.name = name;
      this.statement = statement;
      this.declarator = declarator;
    }
  }

  private final Map<String, Definition> definitions = new LinkedHashMap<>();
  private final Map<String, Meaning> meanings = new HashMap<>();
  private final Set<Definition> underWay = new LinkedHashSet<>();
  private final Context context;
  private final Report report;
  private final Unknowns unknowns;
  private final Interpreter interpreter;
  private final Params params;

  Globals(Model model, Map<String, Argument> arguments, Context context, Report report) {
    this.context = context;
    this.report = report;
    this.unknowns = new Unknowns(context);
    this.interpreter = new Interpreter(context, this, null);
    this.params = new Params(model, arguments, interpreter, report);
    for (Stmt statement : model.statements()) {
      register(statement);
    }
  }

  Interpreter interpreter() {
    return interpreter;
  }

  Unknowns unknowns() {
    return unknowns;
  }

  private void register(Stmt statement) {
    if (statement instanceof Stmt.Param param) {
      define(param.name(), statement, null);
    } else if (statement instanceof Stmt.Let let) {
      define(let.name(), statement, null);
    } else if (statement instanceof Stmt.Function function) {
      meanings.put(function.name().text(), new Meaning.Closure(function, Scope.TOP));
    } else if (statement instanceof Stmt.Enumeration enumeration) {
      registerMembers(enumeration);
    } else if (statement instanceof Stmt.Var var) {
      for (Stmt.Declarator declarator : var.declarators()) {
        define(declarator.name(), statement, declarator);
      }
    } else if (statement instanceof Stmt.Puzzle puzzle) {
      registerItems(puzzle);
    }
  }

  private Definition define(Name name, Stmt statement, Stmt.@Nullable Declarator declarator) {
    Definition definition = new Definition(name, statement, declarator);
    definitions.put(name.text(), definition);
    return definition;
  }

  private void registerMembers(Stmt.Enumeration statement) {
    List<String> members = statement.members().stream().map(Name::text).toList();
    Enumeration type = new Enumeration(statement.name().text(), members);
    BigInteger last = BigInteger.valueOf(members.size() - 1L);
    bind(type.name(), new Range(BigInteger.ZERO, last, type, true, context));
    for (int position = 0; position < members.size(); position++) {
      bind(members.get(position), type.member(position));
    }
    params.offer(type);
  }

  private void registerItems(Stmt.Puzzle puzzle) {
    Definition definition = define(puzzle.name(), puzzle, null);
    for (Stmt.Category category : puzzle.categories()) {
      definitions.put(category.name().text(), definition);
      for (Name item : category.items()) {
        definitions.put(item.text(), definition);
      }
    }
  }

  private void bind(String name, Value value) {
    meanings.put(name, new Meaning.Plain(value));
  }

  /** Evaluates every name. Unknowns go first, so that they are numbered in source order. */
  void evaluateAll() {
    params.checkNames();
    for (Definition definition : definitions.values()) {
      if (definition.statement instanceof Stmt.Var || definition.statement instanceof Stmt.Puzzle) {
        evaluate(definition);
      }
    }
    for (Definition definition : definitions.values()) {
      evaluate(definition);
    }
  }

  @Override
  public @Nullable Meaning find(Name name) {
    Meaning meaning = meanings.get(name.text());
    Definition definition = meaning == null ? definitions.get(name.text()) : null;
    if (definition == null) {
      return meaning;
    }
    if (underWay.contains(definition)) {
      throw cycle(name, definition);
    }
    evaluate(definition);
    meaning = meanings.get(name.text());
    if (meaning == null) {
      throw new Report.AlreadyReported();
    }
    return meaning;
  }

  @Override
  public Collection<String> all() {
    Set<String> names = new TreeSet<>(meanings.keySet());
    names.addAll(definitions.keySet());
    return names;
  }

  /** The names once all are evaluated, without what it took to evaluate them. */
  Names settled() {
    return new Settled(Map.copyOf(meanings));
  }

  private record Settled(Map<String, Meaning> meanings) implements Names {
    @Override
    public @Nullable Meaning find(Name name) {
      return meanings.get(name.text());
    }

    @Override
    public Collection<String> all() {
      return new TreeSet<>(meanings.keySet());
    }
  }

  private Failure cycle(Name use, Definition definition) {
    List<Definition> path = new ArrayList<>(underWay);
    String through =
        path.subList(path.indexOf(definition) + 1, path.size()).stream()
            .map(step -> "'" + step.name.text() + "'")
            .collect(Collectors.joining(", "));
    return new Failure(
        use.span(),
        "'"
            + use.text()
            + "' depends on itself"
            + (through.isEmpty() ? "" : ", through " + Wording.shortened(through)));
  }

  private void evaluate(Definition definition) {
    if (definition.started) {
      return;
    }
    definition.started = true;
    underWay.add(definition);
    Span outer = report.statement();
    report.enter(definition.statement.span());
    int mark = interpreter.cells().mark();
    try {
      bindNames(definition);
    } catch (Failure failure) {
      report.add(failure.diagnostic());
    } catch (Report.AlreadyReported inAnotherName) {
      // The name stays without a meaning, and so fails each statement that uses it.
    }
    interpreter.cells().forgetSince(mark);
    report.enter(outer);
    underWay.remove(definition);
  }

  private void bindNames(Definition definition) {
    String name = definition.name.text();
    if (definition.statement instanceof Stmt.Param param) {
      bind(name, params.valueOf(param));
    } else if (definition.statement instanceof Stmt.Let let) {
      bind(name, interpreter.evaluate(let.value(), Scope.TOP));
    } else if (definition.statement instanceof Stmt.Var var) {
      bind(name, declare(var, Objects.requireNonNull(definition.declarator)));
    } else {
      declare((Stmt.Puzzle) definition.statement);
    }
  }

  private Value declare(Stmt.Var var, Stmt.Declarator declarator) {
    List<Domain> indexSets = new ArrayList<>();
    for (Expr indexSet : declarator.indexSets()) {
      indexSets.add(Domains.ofIndices(interpreter.operand(indexSet, Scope.TOP), context));
    }
    Domain domain = Domains.ofUnknown(interpreter.operand(var.domain(), Scope.TOP), context);
    return unknowns.declare(var, declarator.name(), indexSets, domain);
  }

  private void declare(Stmt.Puzzle puzzle) {
    Operand list = interpreter.operand(puzzle.positions(), Scope.TOP);
    Domain positions = Domains.ofPositions(list, context);
    bind(puzzle.name().text(), list.value());
    for (Stmt.Category category : puzzle.categories()) {
      if (category.items().size() != positions.size().intValueExact()) {
        report.add(
            Diagnostic.error(
                category.name().span(),
                "the category '"
                    + category.name().text()
                    + "' has "
                    + Wording.count(category.items().size(), "item")
                    + ", but the puzzle has "
                    + Wording.count(positions.size(), "position")));
      }
    }
    unknowns.declare(puzzle, positions).forEach(this::bind);
  }
}
