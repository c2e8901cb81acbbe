package dev.riddle.language.ground;

import dev.riddle.language.syntax.ast.Name;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** The model's top-level names, as an interpreter sees them. */
interface Names {
  /** The meaning of the name, if the model declares it. */
  @Nullable Meaning find(Name name);

  /** Every declared name, to suggest one for a misspelling. */
  Collection<String> all();
}
