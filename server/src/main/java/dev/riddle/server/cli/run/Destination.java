package dev.riddle.server.cli.run;

import dev.riddle.server.cli.console.AtomicFile;
import dev.riddle.server.cli.console.FileNames;
import dev.riddle.server.cli.console.Refusal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Buffered text for a file, which is replaced on {@link #commit}, or for standard output. */
public final class Destination implements Appendable, AutoCloseable {
  private static final int BUFFER_CHARS = 1 << 15;

  private final @Nullable AtomicFile file;
  private final Job job;
  private final StringBuilder buffer = new StringBuilder();

  /** {@code -} is standard output. */
  public Destination(String name, Job job) {
    this.file = FileNames.isStandard(name) ? null : AtomicFile.open(name);
    this.job = job;
  }

  /** Refuses, before any work is done, a file that is an input or cannot be written. */
  public static void check(String name, List<String> inputs) {
    if (!FileNames.isStandard(name)) {
      FileNames.requireNoInput(name, inputs);
      AtomicFile.requireWritable(name);
    }
  }

  /** Refuses a file for a batch, whose runs would replace each other's output. */
  public static void requireStandard(String name) {
    if (!FileNames.isStandard(name)) {
      throw new Refusal("an output file is for a single run, but the data has a run for each line");
    }
  }

  public static void write(String name, String text, Job job) {
    try (Destination destination = new Destination(name, job)) {
      destination.append(text).commit();
    }
  }

  @Override
  public Destination append(CharSequence text) {
    buffer.append(text);
    if (buffer.length() >= BUFFER_CHARS) {
      drain();
    }
    return this;
  }

  @Override
  public Destination append(CharSequence text, int start, int end) {
    return append(text.subSequence(start, end));
  }

  @Override
  public Destination append(char c) {
    buffer.append(c);
    return this;
  }

  public void commit() {
    drain();
    if (file != null) {
      file.commit();
    }
  }

  private void drain() {
    if (file != null) {
      file.write(buffer.toString());
    } else {
      job.print(buffer.toString());
    }
    buffer.setLength(0);
  }

  @Override
  public void close() {
    if (file != null) {
      file.close();
    }
  }
}
