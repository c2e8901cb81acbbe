package dev.riddle.language.ground.builtin;

import dev.riddle.language.ground.operation.Indexing;
import dev.riddle.language.ground.operation.Operand;
import dev.riddle.language.ground.operation.Operation;
import dev.riddle.language.ground.value.Context;
import dev.riddle.language.ground.value.Cost;
import dev.riddle.language.ground.value.Failure;
import dev.riddle.language.ground.value.Folding;
import dev.riddle.language.ground.value.Sequence;
import dev.riddle.language.ground.value.Value;
import dev.riddle.language.model.Formula;
import dev.riddle.language.model.Term;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** The graph constraints: {@code connected}, {@code loop} and {@code circuit}. */
final class GraphFunctions {
  private GraphFunctions() {}

  static Value connected(Call call) {
    Formula connected = call.arguments().size() == 1 ? connectedCells(call) : connectedNodes(call);
    return result(call, connected);
  }

  private static Formula connectedCells(Call call) {
    Rectangle grid = Rectangle.of(call.argument(0), call.operation());
    List<Formula.Edge> edges = latticeEdges(grid.height(), grid.width(), call.context());
    return new Formula.Connected(List.copyOf(grid.formulas(call.operation())), edges);
  }

  /** The edges across a lattice of points in reading order, then those down it. */
  private static List<Formula.Edge> latticeEdges(int height, int width, Context context) {
    context.spend(2L * height * width * Cost.EDGE);
    List<Formula.Edge> edges = new ArrayList<>();
    for (int point = 0; point < height * width; point++) {
      if (point % width < width - 1) {
        edges.add(new Formula.Edge(point, point + 1));
      }
    }
    for (int point = 0; point < (height - 1) * width; point++) {
      edges.add(new Formula.Edge(point, point + width));
    }
    return List.copyOf(edges);
  }

  private static Formula connectedNodes(Call call) {
    Operation operation = call.operation();
    Operand nodes = call.argument(0);
    Operand pairs = call.argument(1);
    call.context().spend((long) call.list(1).size() * Cost.EDGE);
    List<Formula.Edge> edges = new ArrayList<>();
    for (Operand edge : elements(call, 1)) {
      if (!(edge.value() instanceof Sequence pair) || !pair.length().equals(BigInteger.TWO)) {
        throw Failure.expected(pairs.span(), "a pair of indices for each edge", edge.value(), "");
      }
      edges.add(
          new Formula.Edge(
              Indexing.position(nodes, pairs.with(pair.get(0)), operation),
              Indexing.position(nodes, pairs.with(pair.get(1)), operation)));
    }
    return new Formula.Connected(call.operation().formulas(elements(call, 0)), List.copyOf(edges));
  }

  static Value loop(Call call) {
    Segments segments = Segments.of(call);
    int height = segments.rows() + 1;
    int width = segments.columns() + 1;
    List<Formula> chosen = segments.across().formulas(call.operation());
    chosen.addAll(segments.down().formulas(call.operation()));
    List<Formula.Edge> edges = latticeEdges(height, width, call.context());
    return result(call, new Formula.Loop(height * width, edges, List.copyOf(chosen)));
  }

  static Value circuit(Call call) {
    Sequence list = call.list(0);
    List<Term> successors = new ArrayList<>();
    List<BigInteger> labels = new ArrayList<>();
    for (Operand successor : elements(call, 0)) {
      labels.add(list.firstIndex().add(BigInteger.valueOf(successors.size())));
      successors.add(Indexing.key(list, successor, call.operation()));
    }
    return result(call, new Formula.Circuit(List.copyOf(successors), List.copyOf(labels)));
  }

  private static List<Operand> elements(Call call, int argument) {
    Sequence list = call.list(argument);
    call.context().spend(4L * list.size() * Cost.NODE);
    List<Operand> elements = new ArrayList<>(list.size());
    for (int position = 0; position < list.size(); position++) {
      elements.add(call.argument(argument).with(list.get(position)));
    }
    return elements;
  }

  private static Value result(Call call, Formula constraint) {
    return call.operation().graph(Folding.fold(constraint), call.name());
  }
}
