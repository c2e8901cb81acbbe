package dev.riddle.language.ground.value;

import dev.riddle.language.model.Domain;
import dev.riddle.language.model.Formula;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A declared enum. */
public record Enumeration(String name, List<String> members) {
  /** The enum that a domain or an index set is made of, if any. */
  public static @Nullable Enumeration of(@Nullable Domain domain) {
    return domain instanceof Domain.Members members
        ? new Enumeration(members.enumName(), members.allMembers())
        : null;
  }

  public Value.Member member(int position) {
    return new Value.Member(this, Value.Int.of(position).term(), Formula.TRUE, true);
  }

  /** The domain of the members at these positions. */
  public Domain domain(Domain positions) {
    return new Domain.Members(name, members, positions);
  }

  public boolean isSameAs(Enumeration other) {
    return name.equals(other.name);
  }
}
