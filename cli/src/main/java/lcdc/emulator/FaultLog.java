package lcdc.emulator;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A module's faults, with repeats folded, so that a capture of any length needs little memory. */
final class FaultLog {
  /** Past this many, the different causes of a kind fold together too. */
  private static final int MOST_TOPICS = 200;

  private final Map<String, Fault> folded = new LinkedHashMap<>();

  void add(Fault fault) {
    add(fault, fault.cause());
  }

  /** Adds a fault that repeats any other of its kind and topic, whatever figures it quotes. */
  void add(Fault fault, String topic) {
    String kind = fault.kind().name() + fault.severity().name();
    boolean hasRoom = folded.size() < MOST_TOPICS || folded.containsKey(kind + topic);
    String key = hasRoom ? kind + topic : kind;
    Fault first = folded.get(key);
    folded.put(key, first == null ? fault : first.repeated(fault.count()));
  }

  /** Takes over the faults of another log, and empties it. */
  void takeFrom(FaultLog other) {
    if (!other.folded.isEmpty()) {
      other.folded.forEach((key, fault) -> add(fault, topicIn(key, fault)));
      other.clear();
    }
  }

  void clear() {
    folded.clear();
  }

  List<Fault> inOrder() {
    List<Fault> faults = new ArrayList<>(folded.values());
    if (faults.size() > 1) {
      faults.sort(Comparator.comparingLong(Fault::nanos));
    }
    return faults;
  }

  private static String topicIn(String key, Fault fault) {
    return key.substring(fault.kind().name().length() + fault.severity().name().length());
  }
}
