package dev.riddle.server.lsp.command;

import dev.riddle.language.analysis.result.Solution;
import dev.riddle.language.model.Assignment;
import dev.riddle.language.model.GroundModel;
import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Many solutions of one model, at about a byte for each unknown. Any thread may use it. */
final class PackedSolutions {
  private static final long MOST_BYTES = 128L << 20;

  /** Stands before a value that does not fit one byte, and is followed by its length. */
  private static final byte WIDE = Byte.MIN_VALUE;

  private final int unknowns;
  private final List<Packed> solutions = new ArrayList<>();
  private long bytes;

  private record Packed(
      byte[] values, @Nullable BigInteger objective, List<GroundModel.Preference> givenUp) {}

  PackedSolutions(GroundModel model) {
    this.unknowns = model.unknowns().size();
  }

  synchronized int size() {
    return solutions.size();
  }

  synchronized boolean isFull() {
    return solutions.size() >= Enumeration.CAP || bytes >= MOST_BYTES;
  }

  synchronized void add(Solution solution) {
    byte[] values = pack(solution.values());
    bytes += values.length;
    solutions.add(new Packed(values, solution.objective(), solution.givenUp()));
  }

  synchronized Solution get(int index) {
    Packed packed = solutions.get(index);
    return new Solution(unpack(packed.values()), packed.objective(), packed.givenUp());
  }

  private byte[] pack(Assignment values) {
    ByteArrayOutputStream out = new ByteArrayOutputStream(unknowns);
    for (int id = 0; id < unknowns; id++) {
      long value = values.longValue(id);
      if (values.fitsLong(id) && value > WIDE && value <= Byte.MAX_VALUE) {
        out.write((int) value);
      } else {
        byte[] digits = values.value(id).toByteArray();
        out.write(WIDE);
        out.writeBytes(ByteBuffer.allocate(Integer.BYTES).putInt(digits.length).array());
        out.writeBytes(digits);
      }
    }
    return out.toByteArray();
  }

  private Assignment unpack(byte[] packed) {
    ByteBuffer in = ByteBuffer.wrap(packed);
    List<BigInteger> values = new ArrayList<>(unknowns);
    while (in.hasRemaining()) {
      byte first = in.get();
      if (first == WIDE) {
        byte[] digits = new byte[in.getInt()];
        in.get(digits);
        values.add(new BigInteger(digits));
      } else {
        values.add(BigInteger.valueOf(first));
      }
    }
    return Assignment.of(values);
  }
}
