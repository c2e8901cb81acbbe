package dev.riddle.language.syntax.ast;

import dev.riddle.language.model.Relation;
import dev.riddle.language.source.Span;
import java.math.BigInteger;
import java.util.List;

/** An expression. Parentheses leave no node, and operators of one level form one flat node. */
public sealed interface Expr {
  Span span();

  <R> R accept(Visitor<R> visitor);

  /** {@code 42}, {@code 0x2A} or {@code 0b101010}; never negative. */
  record IntegerLiteral(@Override Span span, BigInteger value) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code true} or {@code false}. */
  record BooleanLiteral(@Override Span span, boolean value) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A string, with its escapes resolved. */
  record StringLiteral(@Override Span span, String value) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code _} */
  record Blank(@Override Span span) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A grid; {@code content} is the raw text between its triple quotes. */
  record GridLiteral(@Override Span span, Span content) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A name that is not called. */
  record Reference(@Override Span span, Name name) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code [a, b, c]} */
  record ListLiteral(@Override Span span, List<Expr> elements) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code [e for i in xs if c]}, with or without its brackets. */
  record Comprehension(@Override Span span, Expr element, Iteration iteration) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code if c then a else b} */
  record Conditional(@Override Span span, Expr condition, Expr whenTrue, Expr whenFalse)
      implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * Two or more operands with operators of one level between them. {@code ->} groups to the right,
   * all others to the left.
   */
  record Chain(@Override Span span, List<Expr> operands, List<Operator> operators) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code not x}, {@code -x} or {@code ~x}. */
  record Unary(@Override Span span, Prefix operator, Expr operand) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code a < b}, or a chain such as {@code 1 <= x < y}. */
  record Comparison(@Override Span span, List<Expr> operands, List<Relation> relations)
      implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code x in xs} or {@code x not in xs}. */
  record Membership(@Override Span span, Expr element, boolean negated, Expr list) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code A is not next to B}. Only {@code between} has two objects. */
  record Placement(
      @Override Span span, Expr subject, boolean negated, Phrase phrase, List<Expr> objects)
      implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code exactly k of xs}, {@code at most k of xs} or {@code at least k of xs}. */
  record Cardinality(@Override Span span, Relation relation, Expr bound, Expr list)
      implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code a..b} */
  record Range(@Override Span span, Expr from, Expr to) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code a[i, *]}: one pair of brackets. */
  record Index(@Override Span span, Expr target, List<Expr> subscripts) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code *}, which only stands as a subscript of an {@link Index}. */
  record WholeDimension(@Override Span span) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code f(a, b)} */
  record Call(@Override Span span, Name function, List<Expr> arguments) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The operator of a {@link Unary}. */
  enum Prefix {
    NOT,
    NEGATE,
    COMPLEMENT
  }

  /** The words of a {@link Placement}. */
  enum Phrase {
    SAME,
    AT,
    DIRECTLY_LEFT,
    DIRECTLY_RIGHT,
    SOMEWHERE_LEFT,
    SOMEWHERE_RIGHT,
    NEXT_TO,
    BETWEEN
  }

  /** An operation with a case for each kind of expression. */
  interface Visitor<R> {
    R visit(IntegerLiteral expr);

    R visit(BooleanLiteral expr);

    R visit(StringLiteral expr);

    R visit(Blank expr);

    R visit(GridLiteral expr);

    R visit(Reference expr);

    R visit(ListLiteral expr);

    R visit(Comprehension expr);

    R visit(Conditional expr);

    R visit(Chain expr);

    R visit(Unary expr);

    R visit(Comparison expr);

    R visit(Membership expr);

    R visit(Placement expr);

    R visit(Cardinality expr);

    R visit(Range expr);

    R visit(Index expr);

    R visit(WholeDimension expr);

    R visit(Call expr);
  }
}
