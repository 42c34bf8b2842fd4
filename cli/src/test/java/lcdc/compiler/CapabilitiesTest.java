package lcdc.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import lcdc.diagnostic.Progress;
import lcdc.diagnostic.SourceText;
import lcdc.display.ControllerProfile;
import lcdc.display.ControllerProfile.Capability;
import lcdc.display.Displays;
import lcdc.display.ProfileFile;
import lcdc.plan.Goal;
import lcdc.screen.Layout;
import lcdc.stream.Instruction;
import lcdc.stream.Op;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each capability is used if the controller has it, and only then, whatever else it has. */
class CapabilitiesTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
  void aStreamUsesExactlyWhatTheProfilePromises(int mask) {
    Set<Capability> promised = EnumSet.noneOf(Capability.class);
    Capability[] all = Capability.values();
    for (int bit = 0; bit < all.length; bit++) {
      if ((mask >> bit & 1) != 0) {
        promised.add(all[bit]);
      }
    }
    String has = promised.stream().map(Capability::toString).collect(Collectors.joining(" "));
    ControllerProfile profile =
        ProfileFile.parse(SourceText.of("mixed", "lcdc-controller 1\nbase hd44780\nhas " + has));

    List<Op> fromPowerOn = stream(profile, "screens: {s: [Hi]}", new Start.PowerOn());
    List<Op> bothLines =
        stream(
            profile,
            "screens: {s: [" + "a".repeat(40) + ", " + "b".repeat(40) + "]}",
            new Start.Ready());
    List<Op> scrolling =
        stream(
            profile,
            "animations: {s: {frames: [[abcdefghijkl], [bcdefghijkl], [cdefghijkl], [defghijkl]]}}",
            new Start.Ready());

    assertThat(fromPowerOn.contains(new Instruction.SetDdramAddress(0).op()))
        .isNotEqualTo(profile.has(Capability.ADDRESS_KNOWN_AFTER_CLEAR));
    assertThat(bothLines.contains(new Instruction.SetDdramAddress(0x40).op()))
        .isNotEqualTo(profile.has(Capability.CARRIES_ACROSS_LINES));
    assertThat(scrolling.stream().anyMatch(CapabilitiesTest::shifts))
        .isEqualTo(profile.has(Capability.SHIFTS_DISPLAY));
  }

  private static boolean shifts(Op op) {
    if (!(op instanceof Op.Command command)) {
      return false;
    }
    Instruction instruction = Instruction.decode(command.code());
    return instruction instanceof Instruction.ShiftDisplay
        || (instruction instanceof Instruction.EntryMode mode && mode.autoShift());
  }

  /** The compiler has replayed it on an emulated controller of the same profile. */
  private static List<Op> stream(ControllerProfile profile, String yaml, Start start) {
    Layout read = Compiled.layoutOf("display: 40x2\n" + yaml);
    Layout layout =
        new Layout(
            Displays.withController(read.display(), profile),
            read.screens(),
            read.transitions(),
            read.animations(),
            read.listLengths(),
            read.glyphNames());
    return new LayoutCompiler(layout, Goal.DEFAULT, Progress.SILENT)
        .single("s", start).compiled().stream().ops();
  }
}
