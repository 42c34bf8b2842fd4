package lcdc.output.program;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import lcdc.compiler.CompiledStream.Changes;
import lcdc.compiler.CompiledStream.Draws;
import lcdc.compiler.CompiledStream.Plays;
import lcdc.compiler.CompiledStream.StreamRole;
import lcdc.compiler.Program;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Location;
import lcdc.output.program.LoweredProgram.LoweredStream;
import org.jspecify.annotations.Nullable;

/** Refuses a program in which two things would get the same name. */
public final class NameCheck {
  private final SourceNames names;
  private final Diagnostics diagnostics;
  private final Map<String, String> holders = new HashMap<>();
  private final Map<String, @Nullable Location> ownerLocations = new LinkedHashMap<>();

  private NameCheck(SourceNames names, Diagnostics diagnostics) {
    this.names = names;
    this.diagnostics = diagnostics;
  }

  /** Reports the names that would collide in generated source, with none written. */
  public static void run(Program program, String prefix, Diagnostics diagnostics) {
    names(Lowering.of(program), prefix, diagnostics);
  }

  /**
   * The names of a program, once they have been found distinct. The check goes in rounds, because
   * two screens that collide take their transitions and fields along.
   */
  public static SourceNames names(LoweredProgram program, String prefix, Diagnostics diagnostics) {
    NameCheck check = new NameCheck(new SourceNames(prefix), diagnostics);
    program.streams().forEach(stream -> check.claimOwner(stream.role()));
    if (program.live() != null) {
      new LiveNames(program.live(), check.names).claimAll(check);
    }
    program.listLengths().keySet().forEach(check::claimList);
    diagnostics.throwIfErrors();
    for (LoweredStream stream : program.streams()) {
      if (stream.role() instanceof Changes role) {
        check.claim(
            check.names.stream(role), describe("transition", role.label()), role.location());
      }
    }
    program.fields().forEach(check::claimField);
    diagnostics.throwIfErrors();
    return check.names;
  }

  private void claimOwner(StreamRole role) {
    Location location = role.location();
    if (role instanceof Draws) {
      ownerLocations.put(role.label(), location);
      claim(names.screenNumber(role.label()), describe("screen", role.label()), location);
      holders.putIfAbsent(names.stream(role), describe("screen", role.label()));
    } else if (role instanceof Plays) {
      ownerLocations.put(role.label(), location);
      claim(names.stream(role), describe("animation", role.label()), location);
    }
  }

  /** A list has no place of its own, so it is reported at the file of the first screen. */
  private void claimList(String list) {
    Location owner = ownerLocations.isEmpty() ? null : ownerLocations.values().iterator().next();
    Location file = owner == null ? null : new Location.WholeFile(owner.file());
    claim(names.listLength(list), describe("list", list), file);
  }

  private void claimField(LoweredField field) {
    String holder = describe("field", field.name()) + " of \"" + field.owner() + "\"";
    Location location = ownerLocations.get(field.owner());
    if (claim(names.field(field), holder, location)) {
      claim(names.table(field.owner(), field.name()), holder, location);
    }
    for (String name : field.kind().chars().keySet()) {
      claim(names.character(field, name), "\"" + name + "\" in " + holder, location);
    }
  }

  boolean claim(String name, String claimant, @Nullable Location location) {
    String holder = holders.putIfAbsent(name, claimant);
    if (holder != null) {
      diagnostics.error(
          location,
          holder + " and " + claimant + " would both be called " + name + "; rename one of them");
    }
    return holder == null;
  }

  static String describe(String kind, String name) {
    return "the " + kind + " \"" + name + "\"";
  }
}
