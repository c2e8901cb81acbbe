package dev.riddle.language.ground;

import dev.riddle.language.ground.value.Context;
import dev.riddle.language.ground.value.Cost;
import dev.riddle.language.ground.value.Item;
import dev.riddle.language.ground.value.ListBuilder;
import dev.riddle.language.ground.value.Value;
import dev.riddle.language.ground.value.Values;
import dev.riddle.language.ground.value.Wording;
import dev.riddle.language.model.Assignment;
import dev.riddle.language.model.Declaration;
import dev.riddle.language.model.Domain;
import dev.riddle.language.model.EncodingName;
import dev.riddle.language.model.Formula;
import dev.riddle.language.model.LogicGrid;
import dev.riddle.language.model.Term;
import dev.riddle.language.model.Unknown;
import dev.riddle.language.syntax.ast.Name;
import dev.riddle.language.syntax.ast.Stmt;
import dev.riddle.solver.budget.Limit;
import dev.riddle.solver.budget.LimitExceededException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers the unknowns as they are declared. */
final class Unknowns {
  private final Context context;
  private final List<Declaration> declarations = new ArrayList<>();
  private final List<Unknown> unknowns = new ArrayList<>();
  private final List<LogicGrid> logicGrids = new ArrayList<>();

  Unknowns(Context context) {
    this.context = context;
  }

  List<Declaration> declarations() {
    return List.copyOf(declarations);
  }

  List<Unknown> all() {
    return List.copyOf(unknowns);
  }

  List<LogicGrid> logicGrids() {
    return List.copyOf(logicGrids);
  }

  /** Declares one name of a {@code var}, and gives its value. */
  Value declare(Stmt.Var statement, Name name, List<Domain> indexSets, Domain domain) {
    Declaration declaration =
        new Declaration(
            name.text(),
            name.span(),
            statement.span(),
            List.copyOf(indexSets),
            domain,
            statement.aux(),
            unknowns.size(),
            reserve(name, indexSets),
            encodings(statement.using()));
    declarations.add(declaration);
    return array(declaration, 0);
  }

  private int reserve(Name name, List<Domain> indexSets) {
    BigInteger size = BigInteger.ONE;
    for (Domain indexSet : indexSets) {
      size = context.checked(size.multiply(indexSet.size()));
    }
    long allowed = Math.min(context.budget().limit(Limit.UNKNOWNS), Integer.MAX_VALUE);
    BigInteger total = size.add(BigInteger.valueOf(unknowns.size()));
    if (total.compareTo(BigInteger.valueOf(allowed)) > 0) {
      throw new LimitExceededException(
          Limit.UNKNOWNS,
          allowed,
          "with '" + name.text() + "' the model has " + Wording.count(total, "unknown"));
    }
    return size.intValueExact();
  }

  private Value array(Declaration declaration, int dimension) {
    if (dimension == declaration.indexSets().size()) {
      return Values.of(next(declaration));
    }
    Domain indexSet = declaration.indexSets().get(dimension);
    ListBuilder elements = new ListBuilder(context);
    long length = indexSet.size().min(BigInteger.valueOf(Long.MAX_VALUE)).longValueExact();
    for (long i = 0; i < length; i++) {
      elements.add(array(declaration, dimension + 1));
    }
    return elements.build(indexSet, Formula.TRUE);
  }

  private Unknown next(Declaration declaration) {
    context.spend(Cost.UNKNOWN);
    Unknown unknown = new Unknown(unknowns.size(), declaration);
    unknowns.add(unknown);
    return unknown;
  }

  /** Declares the items of a puzzle, and gives the values of its items and categories by name. */
  Map<String, Value> declare(Stmt.Puzzle statement, Domain positions) {
    List<Item.Puzzle> puzzle = List.of(new Item.Puzzle(statement.name().text(), positions));
    Map<String, Value> values = new HashMap<>();
    List<LogicGrid.Category> categories = new ArrayList<>();
    for (Stmt.Category category : statement.categories()) {
      List<Unknown> items = new ArrayList<>();
      ListBuilder list = new ListBuilder(context);
      for (Name name : category.items()) {
        Unknown unknown = declareItem(statement, name, positions);
        Item item = new Item(puzzle, name.text());
        Value value = new Value.Int(new Term.Variable(unknown), Formula.TRUE, false, item);
        items.add(unknown);
        list.add(value);
        values.put(name.text(), value);
      }
      values.put(category.name().text(), list.build());
      categories.add(
          new LogicGrid.Category(category.name().text(), category.span(), List.copyOf(items)));
    }
    logicGrids.add(
        new LogicGrid(
            statement.name().text(), statement.span(), positions, List.copyOf(categories)));
    return values;
  }

  private Unknown declareItem(Stmt.Puzzle statement, Name name, Domain positions) {
    Declaration declaration =
        new Declaration(
            name.text(),
            name.span(),
            statement.span(),
            List.of(),
            positions,
            false,
            unknowns.size(),
            reserve(name, List.of()),
            List.of());
    declarations.add(declaration);
    return next(declaration);
  }

  /** Some values for the unknowns, which need not be a solution. */
  Assignment leastValues() {
    List<BigInteger> values = new ArrayList<>(unknowns.size());
    for (Unknown unknown : unknowns) {
      values.add(unknown.domain().min());
    }
    return Assignment.of(values);
  }

  static List<EncodingName> encodings(List<Name> names) {
    List<EncodingName> encodings = new ArrayList<>();
    for (Name name : names) {
      encodings.add(new EncodingName(name.text(), name.span()));
    }
    return List.copyOf(encodings);
  }
}
