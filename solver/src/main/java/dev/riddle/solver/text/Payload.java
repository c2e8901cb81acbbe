package dev.riddle.solver.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of a text, unpacked and without a byte-order mark.
 *
 * @param charset what the first bytes show; null leaves UTF-8 and Windows-1252 open
 */
record Payload(InputStream bytes, @Nullable Charset charset, boolean marked, boolean gzipped) {
  private static final int HEAD_BYTES = 512;
  private static final int SIGNATURE_BYTES = 4;
  private static final String GZIP = "\u001F\u008B";

  /** The longer marks come first, as that of UTF-32LE starts with that of UTF-16LE. */
  private static final String[][] MARKS = {
    {"\u00FF\u00FE\0\0", "UTF-32LE"},
    {"\0\0\u00FE\u00FF", "UTF-32BE"},
    {"\u00EF\u00BB\u00BF", UTF_8.name()},
    {"\u00FF\u00FE", UTF_16LE.name()},
    {"\u00FE\u00FF", UTF_16BE.name()},
  };

  private static final String[][] OTHER_FORMATS = {
    {"PK\3\4", "a zip archive or a workbook; unpack it, or save the sheet as CSV"},
    {"\u00D0\u00CF\u0011\u00E0", "an Office document; save it as CSV or plain text"},
    {"\u00FD7zX", "packed with xz; unpack it, or pack it with gzip"},
    {"BZh91AY", "packed with bzip2; unpack it, or pack it with gzip"},
    {"(\u00B5/\u00FD", "packed with zstd; unpack it, or pack it with gzip"},
    {"%PDF-", "a PDF document; save its text as plain text"},
    {"{\\rtf", "rich text (RTF); save it as plain text"},
  };

  static Payload open(InputStream raw) throws IOException {
    PushbackInputStream in = new PushbackInputStream(raw, HEAD_BYTES);
    String head = peek(in);
    boolean gzipped = head.startsWith(GZIP);
    if (gzipped) {
      in = new PushbackInputStream(Gunzip.of(in), HEAD_BYTES);
      head = peek(in);
    }
    for (String[] mark : MARKS) {
      if (head.startsWith(mark[0])) {
        in.readNBytes(mark[0].length());
        return new Payload(in, Charset.forName(mark[1]), true, gzipped);
      }
    }
    for (String[] format : OTHER_FORMATS) {
      if (head.startsWith(format[0])) {
        throw new TextException("this is not a text file: it is " + format[1]);
      }
    }
    return new Payload(in, unmarkedUtf16(head), false, gzipped);
  }

  /** The first bytes, one character each. It does not wait for more than a pipe has ready. */
  private static String peek(PushbackInputStream in) throws IOException {
    byte[] head = new byte[HEAD_BYTES];
    int length = 0;
    while (length < SIGNATURE_BYTES) {
      int count = in.read(head, length, head.length - length);
      if (count < 0) {
        break;
      }
      length += count;
    }
    in.unread(head, 0, length);
    return new String(head, 0, length, ISO_8859_1);
  }

  /** In UTF-16 each ASCII character has a zero byte, always on the same side. */
  private static @Nullable Charset unmarkedUtf16(String head) {
    int[] zeros = new int[2];
    for (int i = 0; i < head.length(); i++) {
      zeros[i % 2] += head.charAt(i) == 0 ? 1 : 0;
    }
    int many = Math.max(zeros[0], zeros[1]);
    int few = Math.min(zeros[0], zeros[1]);
    if (many > 4 * few && 16 * many >= head.length()) {
      return zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
    }
    return null;
  }
}
