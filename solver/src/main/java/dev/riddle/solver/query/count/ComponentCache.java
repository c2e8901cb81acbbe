package dev.riddle.solver.query.count;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The counts of components. When it is full, those not used for the longest are forgotten. */
final class ComponentCache {
  private static final int BYTES_PER_ENTRY = 160;

  private final long bytesPerGeneration;
  private Map<Component, BigInteger> young = new HashMap<>();
  private Map<Component, BigInteger> old = new HashMap<>();
  private long youngBytes;

  ComponentCache(long bytes) {
    bytesPerGeneration = bytes / 2;
  }

  @Nullable BigInteger get(Component component) {
    BigInteger count = young.get(component);
    if (count == null && !old.isEmpty()) {
      count = old.remove(component);
      if (count != null) {
        put(component, count);
      }
    }
    return count;
  }

  void put(Component component, BigInteger count) {
    if (youngBytes > bytesPerGeneration) {
      old = young;
      young = new HashMap<>();
      youngBytes = 0;
    }
    young.put(component, count);
    youngBytes += BYTES_PER_ENTRY + component.byteCount() + count.bitLength() / Byte.SIZE;
  }
}
