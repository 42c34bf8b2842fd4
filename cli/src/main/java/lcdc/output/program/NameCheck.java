package lcdc.output.program;

import java.util.HashMap;
import java.util.Map;
import lcdc.compiler.BoundField;
import lcdc.compiler.CompiledStream.Changes;
import lcdc.compiler.CompiledStream.Draws;
import lcdc.compiler.CompiledStream.Plays;
import lcdc.compiler.CompiledStream.Role;
import lcdc.compiler.Program;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Location;
import lcdc.screen.Field;
import lcdc.screen.Layout;
import lcdc.screen.Layout.Transition;
import org.jspecify.annotations.Nullable;

/** Refuses a program in which two things would get the same name. */
public final class NameCheck {
  private final Names names;
  private final Diagnostics diagnostics;
  private final Map<String, String> holders = new HashMap<>();
  private final Map<String, @Nullable Location> ownerLocations = new HashMap<>();

  private NameCheck(Names names, Diagnostics diagnostics) {
    this.names = names;
    this.diagnostics = diagnostics;
  }

  /** Reports the names that would collide in generated source, with none written. */
  public static void run(Program program, String prefix, Diagnostics diagnostics) {
    run(program, new Names(prefix), diagnostics);
  }

  /** Goes in rounds, because two screens that collide take their transitions and fields along. */
  public static void run(Program program, Names names, Diagnostics diagnostics) {
    NameCheck check = new NameCheck(names, diagnostics);
    program.streams().forEach(stream -> check.claimOwner(stream.role()));
    check.claimLists(program.layout());
    diagnostics.throwIfErrors();
    program.layout().transitions().forEach(check::claimTransition);
    program.fields().forEach(check::claimField);
    diagnostics.throwIfErrors();
  }

  private void claimOwner(Role role) {
    Location location = role.location();
    if (role instanceof Draws draws) {
      ownerLocations.put(role.label(), location);
      claim(names.screenNumber(draws.screen()), describe("screen", role.label()), location);
      holders.putIfAbsent(names.stream(role), describe("screen", role.label()));
    } else if (role instanceof Plays) {
      ownerLocations.put(role.label(), location);
      claim(names.stream(role), describe("animation", role.label()), location);
    }
  }

  private void claimLists(Layout layout) {
    Location owner = layout.names().isEmpty() ? null : ownerLocations.get(layout.names().get(0));
    Location file = owner == null ? null : new Location.WholeFile(owner.file());
    for (String list : layout.listLengths().keySet()) {
      claim(names.listLength(list), describe("list", list), file);
    }
  }

  private void claimTransition(Transition transition) {
    Role role = new Changes(transition);
    claim(names.stream(role), describe("transition", role.label()), transition.location());
  }

  private void claimField(BoundField bound) {
    Field field = bound.placed().field();
    String holder = describe("field", field.name()) + " of \"" + bound.owner() + "\"";
    Location location = ownerLocations.get(bound.owner());
    if (claim(names.field(bound), holder, location)) {
      claim(names.table(bound), holder, location);
    }
    if (field.content() instanceof Field.Text text) {
      for (String name : text.chars().keySet()) {
        claim(names.character(bound, name), "\"" + name + "\" in " + holder, location);
      }
    }
  }

  private boolean claim(String name, String claimant, @Nullable Location location) {
    String holder = holders.putIfAbsent(name, claimant);
    if (holder != null) {
      diagnostics.error(
          location,
          holder + " and " + claimant + " would both be called " + name + "; rename one of them");
    }
    return holder == null;
  }

  private static String describe(String kind, String name) {
    return "the " + kind + " \"" + name + "\"";
  }
}
