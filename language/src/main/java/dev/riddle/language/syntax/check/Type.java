package dev.riddle.language.syntax.check;

/** As much of a value's type as the text shows. */
sealed interface Type {
  /** Types without parts. Integers and bit-vectors are both numbers. */
  enum Simple implements Type {
    /** It depends on a param, an argument or the element of a mixed list. */
    UNSURE,
    BOOLEAN,
    NUMBER,
    STRING,
    BLANK
  }

  /** A member of the enum with this name. */
  record Member(String enumName) implements Type {}

  /** A list, or one dimension of an array. */
  record ListOf(Type element) implements Type {}

  /** The type of what a loop over this value binds. */
  default Type element() {
    return Simple.UNSURE;
  }

  /** The type of the values at the bottom of nested lists. */
  default Type leaf() {
    return this instanceof ListOf ? element().leaf() : this;
  }

  default boolean isScalar() {
    return this != Simple.UNSURE && !(this instanceof ListOf);
  }

  /** Strings and {@code _} are only labels: they can be tested for equality with anything. */
  default boolean isLabel() {
    return this == Simple.STRING || this == Simple.BLANK;
  }

  /** What is sure of a value that has either this type or the other. */
  default Type or(Type other) {
    if (this instanceof ListOf && other instanceof ListOf) {
      return new ListOf(element().or(other.element()));
    }
    return equals(other) ? this : Simple.UNSURE;
  }

  default String describe() {
    if (this instanceof Member member) {
      return "a member of " + member.enumName();
    }
    if (!(this instanceof Simple simple)) {
      return "a list";
    }
    return switch (simple) {
      case BOOLEAN -> "a Boolean";
      case NUMBER -> "a number";
      case STRING -> "a string";
      case BLANK -> "the blank '_'";
      case UNSURE -> "a value";
    };
  }
}
