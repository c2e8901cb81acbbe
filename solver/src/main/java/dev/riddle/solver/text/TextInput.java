package dev.riddle.solver.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.budget.Limit;
import dev.riddle.solver.budget.LimitExceededException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The one reader of users' files. It unpacks gzip, and reads UTF-8 and UTF-16 with or without a
 * byte-order mark, UTF-32 with one, and Windows-1252. Input that is none of these gets a {@link
 * TextException}.
 */
public final class TextInput {
  private static final int CHUNK_BYTES = 1 << 16;
  private static final long LARGEST_ARRAY = Integer.MAX_VALUE - 8;

  private TextInput() {}

  /** Opens a file, or says in plain words why it cannot. */
  public static InputStream open(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new TextException("this is a folder, not a file");
    }
    try {
      return Files.newInputStream(file);
    } catch (FileSystemException e) {
      throw new TextException(reason(e));
    }
  }

  /** Why reading or writing failed, without the file's name. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason =
        failure instanceof FileSystemException onFile ? onFile.getReason() : failure.getMessage();
    return reason == null ? "input or output failed" : reason;
  }

  public static DecodedText read(Path file, Budget budget) throws IOException {
    try (InputStream in = open(file)) {
      return read(in, budget);
    }
  }

  public static DecodedText read(byte[] bytes, Budget budget) throws IOException {
    return read(new ByteArrayInputStream(bytes), budget);
  }

  /** Reads to the end, up to {@link Limit#FILE_BYTES} once unpacked. It leaves the stream open. */
  public static DecodedText read(InputStream in, Budget budget) throws IOException {
    Payload payload = Payload.open(in);
    byte[] bytes = readAll(payload.bytes(), budget);
    Charset charset = charsetOf(payload, bytes);
    String text = Decoder.decode(bytes, charset);
    return new DecodedText(text, charset, payload.marked(), payload.gzipped());
  }

  /** For files of independent lines: a byte that cannot be read becomes U+FFFD, not a refusal. */
  public static String readLeniently(InputStream in, Budget budget) throws IOException {
    Payload payload = Payload.open(in);
    byte[] bytes = readAll(payload.bytes(), budget);
    return new String(bytes, charsetOf(payload, bytes));
  }

  private static Charset charsetOf(Payload payload, byte[] bytes) {
    return payload.charset() != null ? payload.charset() : Decoder.choose(bytes);
  }

  /**
   * For input too large to hold: its bytes, unpacked and without a byte-order mark, in an encoding
   * in which ASCII is ASCII. Other characters are UTF-8 or Windows-1252; a piece that has some goes
   * through {@link #read(byte[], Budget)}. The stream has no buffer and no size limit.
   */
  public static InputStream stream(InputStream in) throws IOException {
    Payload payload = Payload.open(in);
    Charset charset = payload.charset();
    if (charset == null || charset.equals(UTF_8)) {
      return payload.bytes();
    }
    return new Utf8Transcoder(payload.bytes(), charset);
  }

  /** Joins the chunks only at the end, so that a refusal needs no more memory than the limit. */
  private static byte[] readAll(InputStream in, Budget budget) throws IOException {
    long allowed = Math.min(budget.limit(Limit.FILE_BYTES), LARGEST_ARRAY);
    List<byte[]> chunks = new ArrayList<>();
    long total = 0;
    for (byte[] chunk = in.readNBytes(CHUNK_BYTES);
        chunk.length > 0;
        chunk = in.readNBytes(CHUNK_BYTES)) {
      budget.check();
      total += chunk.length;
      if (total > allowed) {
        throw tooLarge(allowed);
      }
      chunks.add(chunk);
    }
    byte[] bytes = new byte[(int) total];
    int filled = 0;
    for (byte[] chunk : chunks) {
      System.arraycopy(chunk, 0, bytes, filled, chunk.length);
      filled += chunk.length;
    }
    return bytes;
  }

  private static TextException tooLarge(long allowed) {
    String need = "the text has too many bytes";
    RuntimeException refusal = new LimitExceededException(Limit.FILE_BYTES, allowed, need);
    return new TextException(String.valueOf(refusal.getMessage()));
  }
}
