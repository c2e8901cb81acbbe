package dev.riddle.language.inspect.diagram;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Sets a diagram's nodes in layers so that few arrows cross (Sugiyama, Tagawa and Toda, 1981).
 * Positions across the flow are in pixels, and the caller spaces the layers.
 */
final class Layers {
  private static final int SWEEPS = 12;
  private static final int NODE_GAP = 16;

  /** A node, or a point where an arrow passes through a layer. */
  static final class Slot {
    final int layer;
    final int breadth;
    final List<Slot> before = new ArrayList<>();
    final List<Slot> after = new ArrayList<>();
    double center;

    Slot(int layer, int breadth) {
      this.layer = layer;
      this.breadth = breadth;
    }
  }

  /** Neighboring slots that touch, and so move as one. */
  private record Block(int size, double wishSum) {
    double position() {
      return wishSum / size;
    }
  }

  private final List<List<Slot>> layers = new ArrayList<>();
  private final List<Slot> nodes = new ArrayList<>();
  private final List<List<Slot>> routes = new ArrayList<>();

  /** {@code breadths} has each node's size across the flow. */
  Layers(Diagram diagram, int[] breadths) {
    int[] depths = depths(diagram);
    int deepest = Arrays.stream(depths).max().orElse(0);
    while (layers.size() <= deepest) {
      layers.add(new ArrayList<>());
    }
    for (int node = 0; node < depths.length; node++) {
      nodes.add(addSlot(deepest - depths[node], breadths[node]));
    }
    diagram.arrows().forEach(arrow -> routes.add(route(node(arrow.from()), node(arrow.to()))));
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      sweep(sweep % 2 == 0);
    }
    double least = slots().mapToDouble(slot -> slot.center - slot.breadth / 2.0).min().orElse(0);
    slots().forEach(slot -> slot.center -= least);
  }

  int count() {
    return layers.size();
  }

  int breadth() {
    return (int) slots().mapToDouble(slot -> slot.center + slot.breadth / 2.0).max().orElse(0) + 1;
  }

  Slot node(int index) {
    return nodes.get(index);
  }

  /** The slots that an arrow visits, with both of its ends. */
  List<Slot> routeOf(int arrow) {
    return routes.get(arrow);
  }

  private Stream<Slot> slots() {
    return layers.stream().flatMap(List::stream);
  }

  /** How many layers each node is from the last. The two sides of the cut share no layer. */
  private static int[] depths(Diagram diagram) {
    Map<Integer, List<Diagram.Arrow>> incoming =
        diagram.arrows().stream().collect(Collectors.groupingBy(Diagram.Arrow::to));
    int[] depths = new int[diagram.nodes().size()];
    int deepestBeyondCut = -1;
    for (int node = depths.length - 1; node >= 0; node--) {
      if (node >= diagram.cut()) {
        deepestBeyondCut = Math.max(deepestBeyondCut, depths[node]);
      } else {
        depths[node] = Math.max(depths[node], deepestBeyondCut + 1);
      }
      for (Diagram.Arrow arrow : incoming.getOrDefault(node, List.of())) {
        depths[arrow.from()] = Math.max(depths[arrow.from()], depths[node] + 1);
      }
    }
    return depths;
  }

  private Slot addSlot(int layer, int breadth) {
    Slot slot = new Slot(layer, breadth);
    layers.get(layer).add(slot);
    return slot;
  }

  private List<Slot> route(Slot from, Slot to) {
    List<Slot> route = new ArrayList<>(List.of(from));
    for (int layer = from.layer + 1; layer <= to.layer; layer++) {
      Slot previous = route.get(route.size() - 1);
      Slot next = layer == to.layer ? to : addSlot(layer, 0);
      previous.after.add(next);
      next.before.add(previous);
      route.add(next);
    }
    return route;
  }

  /** Draws each slot towards the middle of its neighbors in the layer that was just done. */
  private void sweep(boolean backwards) {
    for (int i = 0; i < count(); i++) {
      List<Slot> layer = layers.get(backwards ? count() - 1 - i : i);
      for (Slot slot : layer) {
        List<Slot> neighbors = backwards ? slot.after : slot.before;
        slot.center =
            neighbors.stream().mapToDouble(other -> other.center).average().orElse(slot.center);
      }
      layer.sort(Comparator.comparingDouble(slot -> slot.center));
      spread(layer);
    }
  }

  /** Moves the slots apart, as little as possible, by pooling those that would overlap. */
  private static void spread(List<Slot> layer) {
    double[] packed = new double[layer.size()];
    Deque<Block> blocks = new ArrayDeque<>();
    for (int i = 0; i < packed.length; i++) {
      if (i > 0) {
        packed[i] =
            packed[i - 1] + (layer.get(i - 1).breadth + layer.get(i).breadth) / 2.0 + NODE_GAP;
      }
      Block block = new Block(1, layer.get(i).center - packed[i]);
      while (!blocks.isEmpty() && blocks.getLast().position() > block.position()) {
        Block last = blocks.removeLast();
        block = new Block(last.size() + block.size(), last.wishSum() + block.wishSum());
      }
      blocks.addLast(block);
    }
    int next = 0;
    for (Block block : blocks) {
      for (int end = next + block.size(); next < end; next++) {
        layer.get(next).center = block.position() + packed[next];
      }
    }
  }
}
