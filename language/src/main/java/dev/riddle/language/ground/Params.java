package dev.riddle.language.ground;

import dev.riddle.language.ground.grid.Grid;
import dev.riddle.language.ground.grid.GridReader;
import dev.riddle.language.ground.operation.Operand;
import dev.riddle.language.ground.operation.Operation;
import dev.riddle.language.ground.value.Context;
import dev.riddle.language.ground.value.Enumeration;
import dev.riddle.language.ground.value.Value;
import dev.riddle.language.ground.value.Wording;
import dev.riddle.language.source.Diagnostic;
import dev.riddle.language.source.ModelException;
import dev.riddle.language.source.Spelling;
import dev.riddle.language.syntax.Parser;
import dev.riddle.language.syntax.ast.Expr;
import dev.riddle.language.syntax.ast.Model;
import dev.riddle.language.syntax.ast.Stmt;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Gives each param its value: its argument if there is one, else its default. */
final class Params {
  private final Model model;
  private final Map<String, Argument> arguments = new LinkedHashMap<>();
  private final Interpreter interpreter;
  private final Report report;
  private final List<Enumeration> enumerations = new ArrayList<>();

  Params(Model model, Map<String, Argument> given, Interpreter interpreter, Report report) {
    this.model = model;
    this.interpreter = interpreter;
    this.report = report;
    for (Map.Entry<String, Argument> entry : new TreeMap<>(given).entrySet()) {
      arguments.put(Normalizer.normalize(entry.getKey(), Normalizer.Form.NFC), entry.getValue());
    }
  }

  /** Lets strings in data stand for the members of this enum. */
  void offer(Enumeration enumeration) {
    enumerations.add(enumeration);
  }

  /** Reports each argument that replaces nothing. */
  void checkNames() {
    Set<String> declared = new LinkedHashSet<>();
    for (Stmt statement : model.statements()) {
      if (statement instanceof Stmt.Param param) {
        declared.add(param.name().text());
      }
    }
    for (Map.Entry<String, Argument> entry : arguments.entrySet()) {
      if (!declared.contains(entry.getKey())) {
        String message =
            "the model has no param '"
                + Wording.shortened(entry.getKey())
                + "'"
                + advice(entry.getKey(), declared);
        report.add(Diagnostic.error(entry.getValue().origin(), message));
      }
    }
  }

  private String advice(String name, Set<String> declared) {
    for (Stmt statement : model.statements()) {
      if (statement instanceof Stmt.Let let && let.name().text().equals(name)) {
        return "; it is a let, so declare it with 'param' to replace it";
      }
    }
    Optional<String> nearest = Spelling.nearest(name, declared);
    if (nearest.isPresent()) {
      return "; did you mean '" + nearest.get() + "'?";
    }
    return declared.isEmpty() ? "" : "; its params are " + String.join(", ", declared);
  }

  Value valueOf(Stmt.Param param) {
    Context context = interpreter.context();
    Argument argument = arguments.get(param.name().text());
    if (argument instanceof Argument.Data data) {
      return new DataReader(enumerations, () -> defaultOf(param), context)
          .read(data.value(), data.origin());
    } else if (argument instanceof Argument.Grid file) {
      Grid grid = GridReader.file(file.text(), context);

      DataReader reader = new DataReader(enumerations, () -> defaultOf(param), context);
      return interpreter.cells().valueOf(grid, reader::read);
    }
    Expr expr = argument instanceof Argument.Expression given ? parse(given) : param.value();
    Operand operand = interpreter.operand(expr, Scope.TOP);
    new Operation(context).requireKnown(operand, "a param");
    return operand.value();
  }

  private Expr parse(Argument.Expression argument) {
    try {
      return Parser.parseExpression(argument.text(), interpreter.context().budget());
    } catch (ModelException exception) {
      exception.diagnostics().forEach(report::add);
      throw new Report.AlreadyReported();
    }
  }

  /** A replaced default only serves as an example, so its mistakes do not count. */
  private Optional<Value> defaultOf(Stmt.Param param) {
    return interpreter.deferred(param.value(), Scope.TOP) instanceof Meaning.Plain plain
        ? Optional.of(plain.value())
        : Optional.empty();
  }
}
