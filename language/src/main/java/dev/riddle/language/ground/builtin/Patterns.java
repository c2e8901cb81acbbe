package dev.riddle.language.ground.builtin;

import dev.riddle.language.ground.operation.CommonType;
import dev.riddle.language.ground.operation.Operand;
import dev.riddle.language.ground.operation.Operation;
import dev.riddle.language.ground.value.Context;
import dev.riddle.language.ground.value.Cost;
import dev.riddle.language.ground.value.Failure;
import dev.riddle.language.ground.value.Folding;
import dev.riddle.language.ground.value.Formulas;
import dev.riddle.language.ground.value.Sequence;
import dev.riddle.language.ground.value.Terms;
import dev.riddle.language.ground.value.Value;
import dev.riddle.language.ground.value.Wording;
import dev.riddle.language.ground.value.Words;
import dev.riddle.language.model.Formula;
import dev.riddle.language.model.Relation;
import dev.riddle.language.model.Term;
import dev.riddle.language.model.Word;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** The built-ins that test a list as a whole: {@code distinct}, {@code table} and {@code runs}. */
final class Patterns {
  private Patterns() {}

  static Value distinct(Call call) {
    Operation operation = call.operation();
    List<Operand> scalars = call.scalars();
    if (call.arguments().size() == 1 && !(call.argument(0).value() instanceof Sequence)) {
      call.context()
          .warn(call.span(), "'distinct' gets one value here, not a list, so it rules out nothing");
    }
    if (scalars.isEmpty()) {
      return operation.bool(Formula.TRUE);
    }
    CommonType type = CommonType.of(scalars, "compare", call.span());
    if (type.isBits()) {
      return operation.bool(distinctWords(Aggregates.words(scalars, call), call.context()));
    }
    List<Term> terms = terms(scalars, type, operation);
    return operation.bool(
        terms.size() == 1 ? Formula.TRUE : Folding.fold(new Formula.Distinct(terms)));
  }

  private static Formula distinctWords(List<Word> words, Context context) {
    context.spend((long) words.size() * words.size() / 2 * Cost.NODE);
    List<Formula> differences = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      for (Word later : words.subList(i + 1, words.size())) {
        differences.add(Words.compare(Relation.NOT_EQUAL, words.get(i), later));
      }
    }
    return Formulas.and(differences);
  }

  static List<Term> terms(List<Operand> scalars, CommonType type, Operation operation) {
    List<Term> terms = new ArrayList<>(scalars.size());
    for (Operand scalar : scalars) {
      terms.add(type.term(scalar, operation));
    }
    return List.copyOf(terms);
  }

  static Value table(Call call) {
    Operation operation = call.operation();
    List<Operand> tuple = call.flatList(0);
    List<List<Operand>> rows = allowedRows(call, tuple.size());
    List<Term> terms = new ArrayList<>();
    List<List<Term>> columns = new ArrayList<>();
    for (int i = 0; i < tuple.size(); i++) {
      List<Operand> column = new ArrayList<>(List.of(tuple.get(i)));
      for (List<Operand> row : rows) {
        column.add(row.get(i));
      }
      List<Term> read = terms(column, CommonType.of(column, "compare", call.span()), operation);
      terms.add(read.get(0));
      columns.add(read.subList(1, read.size()));
    }
    if (rows.isEmpty()) {
      return operation.bool(Formula.FALSE);
    }
    return operation.bool(
        Folding.fold(new Formula.Table(List.copyOf(terms), transposed(columns, rows.size()))));
  }

  private static List<List<Operand>> allowedRows(Call call, int width) {
    Operation operation = call.operation();
    Operand allowed = call.argument(1);
    Sequence list = call.list(1);
    operation.requireKnown(allowed, "the rows of a table");
    List<List<Operand>> rows = new ArrayList<>();
    for (int position = 0; position < list.size(); position++) {
      Operand row = allowed.with(list.get(position));
      List<Operand> cells = operation.flatList(row);
      if (cells.size() != width) {
        throw new Failure(
            allowed.span(),
            "row "
                + (position + 1)
                + " of the table has "
                + Wording.count(cells.size(), "value")
                + ", but the list to match has "
                + width);
      }
      call.context().spend((width + 2L) * Cost.NODE);
      rows.add(cells);
    }
    return rows;
  }

  private static List<List<BigInteger>> transposed(List<List<Term>> columns, int rowCount) {
    List<List<BigInteger>> rows = new ArrayList<>(rowCount);
    for (int row = 0; row < rowCount; row++) {
      List<BigInteger> values = new ArrayList<>(columns.size());
      for (List<Term> column : columns) {
        values.add(Terms.valueOf(column.get(row)));
      }
      rows.add(List.copyOf(values));
    }
    return List.copyOf(rows);
  }

  static Value runs(Call call) {
    Operation operation = call.operation();
    List<Formula> cells = call.operation().formulas(call.flatList(0));
    BigInteger tooLong = BigInteger.valueOf(cells.size() + 1L);
    List<Integer> lengths = new ArrayList<>();
    for (Operand operand : call.flatList(1)) {
      BigInteger length = operation.constant(operand, "the length of a run");
      if (length.signum() < 0) {
        throw Failure.expected(operand.span(), "the length of a run", operand.value(), "");
      }
      if (length.signum() > 0) {
        lengths.add(length.min(tooLong).intValueExact());
      }
    }
    return operation.bool(Folding.fold(new Formula.Runs(cells, List.copyOf(lengths))));
  }
}
