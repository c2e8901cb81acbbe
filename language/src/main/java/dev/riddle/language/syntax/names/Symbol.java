package dev.riddle.language.syntax.names;

import dev.riddle.language.syntax.ast.Name;
import dev.riddle.language.syntax.ast.Stmt;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** A declared name. Two symbols are equal only if they are the same declaration. */
public final class Symbol {
  /** What declares the name. */
  public enum Kind {
    PARAM("a param"),
    LET("a let"),
    FUNCTION("a function"),
    ENUM("an enum"),
    MEMBER("an enum member"),
    UNKNOWN("an unknown"),
    PUZZLE("a puzzle"),
    CATEGORY("a category"),
    ITEM("an item"),
    PARAMETER("a parameter"),
    LOOP_VARIABLE("a loop variable");

    private final String description;

    Kind(String description) {
      this.description = description;
    }

    /** With its article, such as "an unknown". */
    public String description() {
      return description;
    }
  }

  private final Name name;
  private final Kind kind;
  private final Stmt statement;
  private final boolean local;
  private final List<Name> uses = new ArrayList<>();

  Symbol(Name name, Kind kind, Stmt statement, boolean local) {
    this.name = name;
    this.kind = kind;
    this.statement = statement;
    this.local = local;
  }

  public Name name() {
    return name;
  }

  public Kind kind() {
    return kind;
  }

  /** The statement that declares it, or whose expression does. */
  public Stmt statement() {
    return statement;
  }

  /** Its definition, if it names a function. */
  public Optional<Stmt.Function> function() {
    return kind == Kind.FUNCTION ? Optional.of((Stmt.Function) statement) : Optional.empty();
  }

  /** Whether it is declared in a loop, a function or a comprehension. */
  public boolean isLocal() {
    return local;
  }

  public List<Name> uses() {
    return Collections.unmodifiableList(uses);
  }

  void addUse(Name use) {
    uses.add(use);
  }
}
