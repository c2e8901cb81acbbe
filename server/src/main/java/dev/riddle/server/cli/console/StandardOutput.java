package dev.riddle.server.cli.console;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The process's output. Unlike {@code System.out}, it does not hide its failures. */
public final class StandardOutput extends FileOutputStream {
  private static final int FILE_TYPE = 0xF000;
  private static final int PIPE = 0x1000;

  public StandardOutput() {
    super(FileDescriptor.out);
  }

  /** The system names a closed pipe in the user's language; this names it in English. */
  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      super.write(bytes, offset, length);
    } catch (IOException e) {
      throw isPipe() ? new IOException("Broken pipe", e) : e;
    }
  }

  private static boolean isPipe() {
    try {
      int mode = (Integer) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode");
      return (mode & FILE_TYPE) == PIPE;
    } catch (IOException | UnsupportedOperationException e) {
      return false;
    }
  }
}
