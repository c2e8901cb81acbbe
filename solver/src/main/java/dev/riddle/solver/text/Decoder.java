package dev.riddle.solver.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.Locale;

/** Turns bytes into characters, and refuses where it would have to replace or guess one. */
final class Decoder {
  private static final char REPLACEMENT = '\uFFFD';

  private Decoder() {}

  /** UTF-8 if the bytes are that, or mostly that; otherwise Windows-1252. */
  static Charset choose(byte[] bytes) {
    String text = new String(bytes, UTF_8);
    if (text.indexOf(REPLACEMENT) < 0 || isUtf8(bytes)) {
      return UTF_8;
    }
    long bad = text.chars().filter(c -> c == REPLACEMENT).count();
    long good = text.chars().filter(c -> c > 0x7F).count() - bad;
    // Windows-1252 hardly ever forms a UTF-8 sequence by chance, so this is a mixed file.
    boolean mixed = 4 * good >= bad;
    return mixed ? UTF_8 : Charset.forName("windows-1252");
  }

  private static boolean isUtf8(byte[] bytes) {
    CharBuffer text = CharBuffer.allocate(bytes.length);
    return !UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes), text, true).isError();
  }

  static String decode(byte[] bytes, Charset charset) throws TextException {
    String text = new String(bytes, charset);
    if (text.indexOf('\0') >= 0) {
      String message = "this is not a text file: it holds zero bytes";
      throw new TextException(message, lineAt(text, text.indexOf('\0')));
    }
    if (text.indexOf(REPLACEMENT) >= 0) {
      requireWellFormed(bytes, charset);
    }
    return text;
  }

  private static void requireWellFormed(byte[] bytes, Charset charset) throws TextException {
    CharsetDecoder strict = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer before = CharBuffer.allocate(bytes.length);
    if (strict.decode(in, before, true).isError()) {
      String message =
          String.format(
              Locale.ROOT,
              "the byte 0x%02X is not %s like the text around it: the file is damaged or mixes"
                  + " encodings; save it as UTF-8",
              bytes[in.position()],
              charset);
      throw new TextException(message, lineAt(before.flip(), before.length()));
    }
  }

  static int lineAt(CharSequence text, int offset) {
    int line = 1;
    for (int i = 0; i < offset; i++) {
      boolean endsPair = i > 0 && text.charAt(i - 1) == '\r';
      if (text.charAt(i) == '\r' || (text.charAt(i) == '\n' && !endsPair)) {
        line++;
      }
    }
    return line;
  }
}
