package dev.riddle.language.ground.value;

import dev.riddle.language.model.Node;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Tells cheaply when two values are surely interchangeable, so that a call can be reused. */
public final class Sameness {
  private final Context context;
  private final Predicate<Value> isOneOfAKind;

  /** A scalar that is one of a kind is the same only as itself, whatever its value. */
  public Sameness(Context context, Predicate<Value> isOneOfAKind) {
    this.context = context;
    this.isOneOfAKind = isOneOfAKind;
  }

  public static int hash(Value value) {
    if (value instanceof Sequence list) {
      return list.contentHash();
    }
    Node node = Values.node(value);
    if (node == null) {
      return value instanceof Value.Symbol symbol ? symbol.datum().text().hashCode() : 0;
    }
    return Folding.isConstant(node)
        ? Folding.valueOf(node).hashCode()
        : System.identityHashCode(node);
  }

  public boolean same(Value left, Value right) {
    context.spend(1);
    if (identical(left, right)) {
      return true;
    }
    if (left.getClass() != right.getClass()
        || left.isConstant() != right.isConstant()
        || !identical(left.defined(), right.defined())) {
      return false;
    }
    if (left instanceof Sequence list) {
      return sameLists(list, (Sequence) right);
    }
    return !isOneOfAKind.test(left) && !isOneOfAKind.test(right) && sameScalars(left, right);
  }

  private boolean sameLists(Sequence left, Sequence right) {
    if (!left.length().equals(right.length())
        || !Objects.equals(left.indexSet(), right.indexSet())) {
      return false;
    }
    int compared = left instanceof Range ? left.length().signum() : left.size();
    for (int position = 0; position < compared; position++) {
      if (!same(left.get(position), right.get(position))) {
        return false;
      }
    }
    return true;
  }

  private static boolean sameScalars(Value left, Value right) {
    if (left instanceof Value.Symbol symbol) {
      return symbol.datum().equals(((Value.Symbol) right).datum());
    }
    Node leftNode = Values.node(left);
    Node rightNode = Values.node(right);
    if (leftNode == null || rightNode == null || !sameKind(left, right)) {
      return false;
    }
    if (Folding.isConstant(leftNode) && Folding.isConstant(rightNode)) {
      return Folding.valueOf(leftNode).equals(Folding.valueOf(rightNode));
    }
    return identical(leftNode, rightNode);
  }

  private static boolean sameKind(Value left, Value right) {
    if (left instanceof Value.Int number) {
      return identical(number.item(), ((Value.Int) right).item());
    } else if (left instanceof Value.Member member) {
      return member.type().isSameAs(((Value.Member) right).type());
    } else if (left instanceof Value.Bits bits) {
      return bits.word().width() == ((Value.Bits) right).word().width();
    }
    return !(left instanceof Value.Bool bool)
        || identical(bool.graph(), ((Value.Bool) right).graph());
  }

  /** Structural equality on shared nodes can take exponential time. */
  public static boolean identical(@Nullable Object left, @Nullable Object right) {
    return left == right;
  }
}
