package dev.riddle.language.syntax.names;

import dev.riddle.language.syntax.ast.Builtin;
import dev.riddle.language.syntax.ast.Name;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A name in the text, and what it stands for.
 *
 * @param symbol null for an encoding, a built-in, or a name that is not defined
 * @param scope the names visible where it stands
 */
public record Occurrence(Name name, Role role, @Nullable Symbol symbol, Scope scope) {
  /** How the name is used. */
  public enum Role {
    DECLARATION,
    VALUE,
    CALL,
    ENCODING
  }

  /** The built-in that it names, unless a declaration has taken the name. */
  public Optional<Builtin> builtin() {
    return symbol == null && role != Role.ENCODING ? Builtin.named(name.text()) : Optional.empty();
  }
}
