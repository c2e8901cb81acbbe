package dev.riddle.language.ground.value;

import dev.riddle.language.model.Domain;
import dev.riddle.language.model.Formula;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects the elements of a list, and pays for the memory that they take. */
public final class ListBuilder {
  private final Context context;
  private final List<Value> elements = new ArrayList<>();
  private boolean constant = true;
  private boolean symbolic;

  public ListBuilder(Context context) {
    this.context = context;
    context.spend(Cost.LIST);
  }

  public void add(Value element) {
    context.spend(Cost.ofKeeping(element));
    elements.add(element);
    constant &= element.isConstant();
    symbolic = symbolic || Values.isSymbolic(element);
  }

  /** The list, indexed from 1. */
  public Sequence build() {
    return build(null, Formula.TRUE);
  }

  public Sequence build(@Nullable Domain indexSet, Formula defined) {
    return new Stored(
        elements.toArray(new Value[0]),
        indexSet,
        defined,
        constant && Formulas.isTrue(defined),
        symbolic || !(defined instanceof Formula.Constant));
  }

  private static final class Stored extends Sequence {
    private final Value[] elements;
    private final @Nullable Domain indexSet;
    private final Formula defined;
    private final boolean constant;
    private final boolean symbolic;

    Stored(
        Value[] elements,
        @Nullable Domain indexSet,
        Formula defined,
        boolean constant,
        boolean symbolic) {
      this.elements = elements;
      this.indexSet = indexSet;
      this.defined = defined;
      this.constant = constant;
      this.symbolic = symbolic;
    }

    @Override
    public int size() {
      return elements.length;
    }

    @Override
    public Value get(int position) {
      return elements[position];
    }

    @Override
    public @Nullable Domain indexSet() {
      return indexSet;
    }

    @Override
    public Formula defined() {
      return defined;
    }

    @Override
    public boolean isConstant() {
      return constant;
    }

    @Override
    public boolean isSymbolic() {
      return symbolic;
    }
  }
}
