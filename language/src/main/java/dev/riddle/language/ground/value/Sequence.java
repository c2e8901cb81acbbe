package dev.riddle.language.ground.value;

import dev.riddle.language.model.Domain;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A list, or one dimension of an array. If it is undefined, so is each of its elements. */
public abstract non-sealed class Sequence implements Value {
  private int contentHash;

  public abstract int size();

  /** The element at a position from 0, whatever the index set. */
  public abstract Value get(int position);

  /** The declared indices; absent if they count from 1. */
  public @Nullable Domain indexSet() {
    return null;
  }

  /** Whether anything in it has no value until a solution is known. */
  public boolean isSymbolic() {
    return false;
  }

  /** The size, also of a range that is too long to go through. */
  public BigInteger length() {
    return BigInteger.valueOf(size());
  }

  public final BigInteger firstIndex() {
    Domain indexSet = indexSet();
    return indexSet == null ? BigInteger.ONE : indexSet.min();
  }

  /** Agrees with {@link Sameness#same}. It is computed once, so long lists stay cheap to pass. */
  int contentHash() {
    if (contentHash == 0) {
      int hash = 1;
      for (int position = 0; position < size(); position++) {
        hash = 31 * hash + Sameness.hash(get(position));
      }
      contentHash = hash == 0 ? 1 : hash;
    }
    return contentHash;
  }
}
