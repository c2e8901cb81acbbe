package dev.riddle.solver.text;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Unpacks gzip, and says in plain words when it is damaged. */
final class Gunzip extends FilterInputStream {
  private static final int BUFFER_BYTES = 1 << 16;

  private Gunzip(InputStream unpacked) {
    super(unpacked);
  }

  static InputStream of(InputStream packed) throws IOException {
    // GZIPInputStream looks for a further member only if input is "available": on a slow pipe it
    // would stop early without a word.
    InputStream patient =
        new FilterInputStream(packed) {
          @Override
          public int available() {
            return 1;
          }
        };
    try {
      return new Gunzip(new GZIPInputStream(patient, BUFFER_BYTES));
    } catch (EOFException | ZipException e) {
      throw damage(e);
    }
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    try {
      return in.read(buffer, offset, length);
    } catch (EOFException | ZipException e) {
      throw damage(e);
    }
  }

  @Override
  public int available() {
    return 0;
  }

  private static TextException damage(IOException cause) {
    return new TextException(
        cause instanceof EOFException
            ? "the gzip file is cut off before its end"
            : "the gzip file is damaged (" + cause.getMessage() + ")");
  }
}
