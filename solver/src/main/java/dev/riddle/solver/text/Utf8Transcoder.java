package dev.riddle.solver.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;

/** Reads text in a wide encoding as UTF-8. */
final class Utf8Transcoder extends InputStream {
  private final Reader reader;
  private final Charset charset;
  private final char[] characters = new char[8192];
  private ByteBuffer ready = ByteBuffer.allocate(0);

  Utf8Transcoder(InputStream in, Charset charset) {
    this.reader = new InputStreamReader(in, charset.newDecoder());
    this.charset = charset;
  }

  @Override
  public int read() throws IOException {
    return fill() ? ready.get() & 0xFF : -1;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    if (!fill()) {
      return -1;
    }
    int count = Math.min(length, ready.remaining());
    ready.get(buffer, offset, count);
    return count;
  }

  private boolean fill() throws IOException {
    if (ready.hasRemaining()) {
      return true;
    }
    try {
      int count = reader.read(characters, 0, characters.length - 1);
      if (count < 0) {
        return false;
      }
      if (Character.isHighSurrogate(characters[count - 1])) {
        characters[count++] = (char) reader.read();
      }
      ready = ByteBuffer.wrap(new String(characters, 0, count).getBytes(UTF_8));
      return true;
    } catch (CharacterCodingException e) {
      throw new TextException("the file starts as " + charset + " but is damaged or cut off");
    }
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
