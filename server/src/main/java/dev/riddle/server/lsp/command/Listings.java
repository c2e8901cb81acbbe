package dev.riddle.server.lsp.command;

import com.google.gson.JsonObject;
import dev.riddle.server.lsp.client.Editor;
import dev.riddle.server.lsp.client.Failures;
import dev.riddle.server.lsp.client.Fields;
import dev.riddle.server.lsp.client.Requests;
import dev.riddle.server.lsp.live.Session;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** The one listing of each document, and the notifications about it. */
public final class Listings {
  private static final int BATCH = 1000;
  private static final long INTERVAL_MILLIS = 50;

  private final Editor editor;
  private final Requests requests;
  private final ScheduledExecutorService outbox;
  private final Map<Session, Listing> bySession = new ConcurrentHashMap<>();
  private final Set<Listing> changed = ConcurrentHashMap.newKeySet();
  private final AtomicInteger idsGiven = new AtomicInteger();

  public Listings(Editor editor, Requests requests, ScheduledExecutorService outbox) {
    this.editor = editor;
    this.requests = requests;
    this.outbox = outbox;
  }

  JsonObject start(Session session, Fields arguments) {
    int limit = limitOf(arguments);
    Listing listing = new Listing(idsGiven.incrementAndGet(), session, requests, this::announce);
    Listing earlier = bySession.put(session, listing);
    if (earlier != null) {
      earlier.stop();
    } else {
      session.whenOver(
          () -> Optional.ofNullable(bySession.remove(session)).ifPresent(Listing::stop));
    }
    listing.more(limit);
    return listing.describe();
  }

  JsonObject more(Fields arguments) {
    Listing listing = find(arguments);
    listing.more(limitOf(arguments));
    return listing.describe();
  }

  JsonObject stop(Fields arguments) {
    Listing listing = find(arguments);
    listing.stop();
    return listing.describe();
  }

  Listing find(Fields arguments) {
    int id = arguments.whole("id", 1).orElseThrow(() -> Fields.missing("id"));
    return bySession.values().stream()
        .filter(listing -> listing.id() == id)
        .findFirst()
        .orElseThrow(Failures::modified);
  }

  private static int limitOf(Fields arguments) {
    return arguments.whole("limit", 1).orElse(BATCH);
  }

  private void announce(Listing listing) {
    if (changed.add(listing)) {
      var unused = outbox.schedule(() -> send(listing), INTERVAL_MILLIS, TimeUnit.MILLISECONDS);
    }
  }

  private void send(Listing listing) {
    changed.remove(listing);
    JsonObject state = listing.describe();
    if (listing.session().isCurrent() && bySession.containsValue(listing)) {
      editor.sendListing(state);
    }
  }
}
