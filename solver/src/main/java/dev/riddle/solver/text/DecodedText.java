package dev.riddle.solver.text;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.zip.GZIPOutputStream;

/**
 * A text and the way it was saved.
 *
 * @param text without a byte-order mark, and with its line ends as they were
 */
public record DecodedText(String text, Charset charset, boolean byteOrderMark, boolean gzipped) {
  /** The first line end of the text; LF if it has none. */
  public String lineEnd() {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) == '\n') {
        return "\n";
      }
      if (text.charAt(i) == '\r') {
        return text.startsWith("\n", i + 1) ? "\r\n" : "\r";
      }
    }
    return "\n";
  }

  /** Another text, to be saved the same way and with the same line ends. */
  public DecodedText withText(String changed) {
    String lines = changed.replace("\r\n", "\n").replace('\r', '\n').replace("\n", lineEnd());
    return new DecodedText(lines, charset, byteOrderMark, gzipped);
  }

  /** The bytes of a file that holds this text. */
  public byte[] encode() throws IOException {
    if (!charset.newEncoder().canEncode(text)) {
      throw new TextException("the new text has a character that " + charset + " cannot hold");
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = gzipped ? new GZIPOutputStream(bytes) : bytes) {
      out.write((byteOrderMark ? "\uFEFF" + text : text).getBytes(charset));
    }
    return bytes.toByteArray();
  }
}
