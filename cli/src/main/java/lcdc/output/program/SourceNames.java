package lcdc.output.program;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import lcdc.compiler.CompiledStream.Changes;
import lcdc.compiler.CompiledStream.Draws;
import lcdc.compiler.CompiledStream.Plays;
import lcdc.compiler.CompiledStream.StreamRole;
import lcdc.compiler.Program;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Location;
import lcdc.font.Characters;
import lcdc.output.program.LoweredField.CodeTable;
import lcdc.output.program.LoweredProgram.LoweredStream;
import lcdc.output.text.CNames;
import org.jspecify.annotations.Nullable;

/** What the parts of a program are called in C and in assembler. */
public final class SourceNames {
  private final String prefix;

  public SourceNames(String prefix) {
    this.prefix = CNames.prefix(prefix);
  }

  public String prefix() {
    return prefix;
  }

  public String stream(StreamRole role) {
    if (role instanceof Draws draws) {
      return prefix + "_screen_" + CNames.part(draws.screen().name());
    } else if (role instanceof Changes changes) {
      String from = CNames.part(changes.from().name());
      return prefix + "_" + from + "_to_" + CNames.part(changes.to().name());
    } else if (role instanceof Plays plays) {
      return prefix + "_animation_" + CNames.part(plays.animation().name());
    }
    return prefix + "_" + role.label();
  }

  public String field(LoweredField field) {
    return prefix + "_field_" + pathOf(field.owner(), field.name());
  }

  public String table(CodeTable table) {
    return table(table.owner(), table.field());
  }

  String table(String owner, String field) {
    return prefix + "_table_" + pathOf(owner, field);
  }

  public String frameCursors(String animation) {
    return internal("cursors_" + CNames.part(animation));
  }

  public String screenNumber(String screen) {
    return constant("screen_" + CNames.part(screen));
  }

  public String listLength(String list) {
    return constant("list_" + CNames.part(list) + "_count");
  }

  /** A character goes by its number, since capitals would make one name of ł and Ł. */
  public String character(LoweredField field, String name) {
    String composed = Characters.inForm(name, Normalizer.Form.NFC);
    boolean isCharacter = composed.codePointCount(0, composed.length()) == 1;
    String part = isCharacter ? CNames.byNumbers(composed) : CNames.part(name);
    return constant("char_" + pathOf(field.owner(), field.name()) + "_" + part);
  }

  public String constant(String name) {
    return (prefix + "_" + name).toUpperCase(Locale.ROOT);
  }

  /** A name for the player's own use, which keeps clear of those that firmware may have. */
  public String internal(String name) {
    return "lcdc_" + prefix + "_" + name;
  }

  public String internalConstant(String name) {
    return internal(name).toUpperCase(Locale.ROOT);
  }

  private static String pathOf(String owner, String field) {
    return CNames.part(owner) + "_" + CNames.part(field);
  }

  /** Refuses a program in which two things would get the same name. */
  public static final class NameCheck {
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
    public static SourceNames names(
        LoweredProgram program, String prefix, Diagnostics diagnostics) {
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
}
