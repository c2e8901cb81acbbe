package dev.riddle.language.syntax.ast;

/** An operator that joins the operands of an {@link Expr.Chain}, from loosest to tightest. */
public enum Operator {
  IFF("<->"),
  IMPLIES("->"),
  OR("or"),
  XOR("xor"),
  AND("and"),
  BIT_OR("|"),
  BIT_XOR("^"),
  BIT_AND("&"),
  SHIFT_LEFT("<<"),
  SHIFT_RIGHT(">>"),
  PLUS("+"),
  MINUS("-"),
  TIMES("*"),
  DIVIDE("/"),
  REMAINDER("%");

  private final String symbol;

  Operator(String symbol) {
    this.symbol = symbol;
  }

  public String symbol() {
    return symbol;
  }

  /** Whether it joins Booleans. */
  public boolean isLogical() {
    return compareTo(AND) <= 0;
  }
}
