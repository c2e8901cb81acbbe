package dev.riddle.server.cli.run;

import dev.riddle.server.cli.console.Channel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Holds the output of a run back until it is that run's turn. */
final class Recording implements Channel {
  private final List<Consumer<Channel>> writes = new ArrayList<>();

  @Override
  public void out(String text) {
    writes.add(channel -> channel.out(text));
  }

  @Override
  public void err(String text) {
    writes.add(channel -> channel.err(text));
  }

  void replay(Channel channel) {
    for (Consumer<Channel> write : writes) {
      write.accept(channel);
    }
  }
}
