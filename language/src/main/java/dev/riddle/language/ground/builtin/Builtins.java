package dev.riddle.language.ground.builtin;

import dev.riddle.language.ground.operation.Indexing;
import dev.riddle.language.ground.operation.Operand;
import dev.riddle.language.ground.operation.Operation;
import dev.riddle.language.ground.value.Context;
import dev.riddle.language.ground.value.Failure;
import dev.riddle.language.ground.value.Value;
import dev.riddle.language.model.Domain;
import dev.riddle.language.source.Span;
import dev.riddle.language.syntax.ast.Builtin;
import dev.riddle.language.syntax.ast.Expr;
import java.util.List;

/** Hands a call to the function that it names. */
public final class Builtins {
  private Builtins() {}

  public static Value call(
      Builtin builtin, Expr.Call expression, List<Operand> arguments, Context context) {
    Span name = expression.function().span();
    if (builtin.isOnlyForShow() && !context.isShowing()) {
      throw new Failure(
          name,
          "'" + builtin.key() + "' can only be used in a show, or in a function that a show calls");
    }
    if (arguments.size() < builtin.fewestArguments()
        || arguments.size() > builtin.mostArguments()) {
      throw new Failure(name, "wrong number of arguments; write " + builtin.signature());
    }
    Call call = new Call(builtin, name, expression.span(), arguments, new Operation(context));
    return switch (builtin) {
      case BOOL -> throw new Failure(name, "'bool' is a domain, not a function");
      case BITS -> new Value.Type(new Domain.Bits(BitFunctions.width(call, 0)));
      case ALL, ANY -> Aggregates.junction(call);
      case COUNT -> Aggregates.count(call);
      case SUM, PRODUCT -> Aggregates.total(call);
      case MIN, MAX -> Aggregates.extreme(call);
      case DISTINCT -> Patterns.distinct(call);
      case ABS -> Aggregates.abs(call);
      case LEN -> Value.Int.of(call.list(0).length());
      case INDICES -> Indexing.indicesOf(call.list(0), context);
      case FLAT -> ListFunctions.flat(call);
      case REVERSE -> ListFunctions.reverse(call);
      case UNIQUE -> ListFunctions.unique(call);
      case CHUNKS -> ListFunctions.chunks(call);
      case WINDOWS -> ListFunctions.windows(call);
      case ROWS -> GridFunctions.rows(call);
      case COLUMNS -> GridFunctions.columns(call);
      case DIAGONALS -> GridFunctions.diagonals(call);
      case BLOCKS -> GridFunctions.blocks(call);
      case NEIGHBORS4, NEIGHBORS8 -> GridFunctions.neighbors(call);
      case TABLE -> Patterns.table(call);
      case RUNS -> Patterns.runs(call);
      case CONNECTED -> GraphFunctions.connected(call);
      case LOOP -> GraphFunctions.loop(call);
      case CIRCUIT -> GraphFunctions.circuit(call);
      case UNSIGNED, SIGNED -> BitFunctions.toInteger(call);
      case TOBITS -> BitFunctions.toBits(call);
      case BIT -> BitFunctions.bit(call);
      case WHO -> ShowFunctions.who(call);
      case PICTURE -> ShowFunctions.picture(call);
      case SHADE, BORDERS -> ShowFunctions.cellLayer(call);
      case LINES -> ShowFunctions.lines(call);
    };
  }
}
