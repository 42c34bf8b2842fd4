package lcdc.output.program;

import java.text.Normalizer;
import java.util.Locale;
import lcdc.compiler.CompiledStream.Changes;
import lcdc.compiler.CompiledStream.Draws;
import lcdc.compiler.CompiledStream.Plays;
import lcdc.compiler.CompiledStream.StreamRole;
import lcdc.font.Characters;
import lcdc.output.program.LoweredField.CodeTable;
import lcdc.output.text.CNames;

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
}
