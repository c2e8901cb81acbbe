package dev.riddle.server.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * Replaces a file whole or not at all: it writes a draft beside it, and renames that on {@link
 * #commit}. Links and permissions stay. A device or a named pipe is written directly.
 */
public final class AtomicFile implements AutoCloseable {
  private static final int BUFFER_BYTES = 1 << 16;

  private final String name;
  private final Path target;
  private final @Nullable Path draft;
  private final FileChannel channel;
  private final OutputStream stream;

  private AtomicFile(String name, Path target, @Nullable Path draft, FileChannel channel) {
    this.name = name;
    this.target = target;
    this.draft = draft;
    this.channel = channel;
    this.stream = new BufferedOutputStream(Channels.newOutputStream(channel), BUFFER_BYTES);
  }

  /** Throws a {@link Refusal} if the file cannot be written, so open it before long work. */
  public static AtomicFile open(String name) {
    Path path = FileNames.path(name);
    try {
      if (Files.isDirectory(path)) {
        throw new IOException("it is a folder");
      }
      if (isDevice(path)) {
        return new AtomicFile(name, path, null, FileChannel.open(path, StandardOpenOption.APPEND));
      }
      return beside(name, Files.exists(path) ? path.toRealPath() : path.toAbsolutePath());
    } catch (IOException e) {
      throw Refusal.writing(name, e);
    }
  }

  /**
   * Tries the file out and leaves it as it was. A pipe is spared, as its reader would see an end.
   */
  public static void requireWritable(String name) {
    Path path = FileNames.path(name);
    if (Files.isDirectory(path) || !isDevice(path)) {
      open(name).close();
    }
  }

  public static void write(String name, byte[] content) {
    try (AtomicFile file = open(name)) {
      file.write(content);
      file.commit();
    }
  }

  public void write(String text) {
    write(text.getBytes(UTF_8));
  }

  private void write(byte[] content) {
    try {
      stream.write(content);
    } catch (IOException e) {
      throw Refusal.writing(name, e);
    }
  }

  private static boolean isDevice(Path path) {
    boolean ownStream = path.startsWith("/dev/fd") || path.toString().startsWith("/dev/std");
    return Files.exists(path) && (ownStream || !Files.isRegularFile(path));
  }

  private static AtomicFile beside(String name, Path target) throws IOException {
    boolean exists = Files.exists(target);
    if (exists && !Files.isWritable(target)) {
      throw new AccessDeniedException(name);
    }
    String tag = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = target.resolveSibling(".riddle-" + tag + ".tmp");
    FileChannel channel =
        FileChannel.open(draft, StandardOpenOption.WRITE, StandardOpenOption.CREATE_NEW);
    draft.toFile().deleteOnExit();
    if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
      Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
    }
    return new AtomicFile(name, target, draft, channel);
  }

  public void commit() {
    try {
      stream.flush();
      if (draft != null) {
        channel.force(false);
        channel.close();
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      throw Refusal.writing(name, e);
    }
  }

  /** Drops the draft, unless it was committed. */
  @Override
  public void close() {
    try {
      channel.close();
      if (draft != null) {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw Refusal.writing(name, e);
    }
  }
}
