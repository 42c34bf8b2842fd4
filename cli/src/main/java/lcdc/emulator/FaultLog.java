package lcdc.emulator;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A module's faults. Those of one kind and topic fold into the first, so that a capture of any
 * length needs little memory.
 */
final class FaultLog {
  /** Past this many, the further topics of a kind fold together too. */
  private static final int MOST_TOPICS = 32;

  private static final String OTHER_TOPICS = "others";

  private static final class Tally {
    final Fault first;
    final String topic;
    long count;

    Tally(Fault first, String topic) {
      this.first = first;
      this.topic = topic;
    }
  }

  private final Map<FaultKind, Map<String, Tally>> byKind = new HashMap<>();
  private final List<Tally> tallies = new ArrayList<>();

  void add(Fault fault) {
    add(fault, fault.cause());
  }

  void add(Moment moment, FaultKind kind, String cause) {
    add(moment.fault(kind, cause));
  }

  /** Adds a fault that repeats any other of its kind and topic, whatever figures it quotes. */
  void add(Fault fault, String topic) {
    Map<String, Tally> byTopic = byKind.get(fault.kind());
    if (byTopic == null) {
      byTopic = new HashMap<>();
      byKind.put(fault.kind(), byTopic);
    }
    boolean hasRoom = byTopic.size() < MOST_TOPICS || byTopic.containsKey(topic);
    String key = hasRoom ? topic : OTHER_TOPICS + fault.severity();
    Tally tally = byTopic.get(key);
    if (tally == null) {
      tally = new Tally(fault, key);
      byTopic.put(key, tally);
      tallies.add(tally);
    }
    tally.count += fault.count();
  }

  /** Counts a repeat, which spares putting it into words. It is false if this is the first. */
  boolean repeats(FaultKind kind, String topic) {
    Map<String, Tally> byTopic = byKind.get(kind);
    Tally tally = byTopic == null ? null : byTopic.get(topic);
    if (tally != null) {
      tally.count++;
    }
    return tally != null;
  }

  /** Takes over the faults of another log, and empties it. */
  void takeFrom(FaultLog other) {
    if (!other.tallies.isEmpty()) {
      for (Tally tally : other.tallies) {
        add(tally.first.times(tally.count), tally.topic);
      }
      other.clear();
    }
  }

  void clear() {
    byKind.clear();
    tallies.clear();
  }

  List<Fault> inOrder() {
    List<Fault> faults = new ArrayList<>();
    for (Tally tally : tallies) {
      faults.add(tally.first.times(tally.count));
    }
    if (faults.size() > 1) {
      faults.sort(Comparator.comparingLong(Fault::nanos));
    }
    return faults;
  }

  /** When something happened, and where that stands in the source. */
  record Moment(long nanos, long place) {
    Fault fault(FaultKind kind, String cause) {
      return Fault.of(kind, nanos, place, cause);
    }
  }
}
