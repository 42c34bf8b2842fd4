package lcdc.display;

import static org.assertj.core.api.Assertions.assertThat;

import lcdc.command.Cli;
import lcdc.emulator.Bench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Profiles that users write, through the command line. */
class ProfileFileTest {
  private final Cli cli = Cli.inMemory();

  static Iterable<String> names() {
    return ControllerProfile.NAMES;
  }

  @ParameterizedTest
  @MethodSource("names")
  void aPrintedProfileCompilesAsTheBuiltInOneDoes(String name) {
    cli.write("ui.yaml", "display: 16x2\nscreens: {a: [Hi ą]}");
    cli.write("copy.txt", cli.run("display", name).succeeded().out());

    assertThat(
            cli.run("compile", "ui.yaml", "-f", "hex", "--controller", "copy.txt")
                .succeeded()
                .out())
        .isEqualTo(
            cli.run("compile", "ui.yaml", "-f", "hex", "--controller", name).succeeded().out());
  }

  @Test
  void aProfileCanBringItsOwnRowsAndInstructions() {
    Cli.Result result =
        compile(
            """
            if N=0 NW=0: memory 80 at 00
            if NW=0: memory 40 at 00 40
            if NW=1: memory 20 at 00 20 40 60
            also 001xx RE xx: instruction set
            if RE=1: extra 00001xx NW: four lines   # as on a KS0073
            wait 50ms
            pulse 30
            wait 4.1ms clear
            pulse 30
            wait 100us
            pulse 30 20
            send 24+N 09 20+N 0C 01 06
            """);

    assertThat(result.succeeded().bytes())
        .endsWith(Bench.bytes("742C 7409 7428 740C 7401 7406 0161 A0 0162 C0 0163 E0 0164 00"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sned 38                      | 3:1: error: unknown keyword "sned"; did you mean "send"?
          send 38 3G                   | 3:9: error: "3G" is no part of a byte
          send 50+BOSTER               | 3:9: error: no line gives a value to "BOSTER"
          send 70+contrast[3:0]        | 3:9: error: no line gives a value to "contrast[3:0]"
          let DA 01                    | 3:5: error: a value's name starts with a capital, and cannot be two hex digits
          wait 50 ms                   | 3:6: error: "50" needs a unit: us, ms or s, as in 50ms
          wait 3s                      | 3:6: error: "3s" is out of range
          safe 50us 50us               | 3:11: error: a time should follow this
          safe 50us 50us 10us          | 3:16: error: Clear cannot be quicker
          has shift cary               | 3:11: error: unknown capability "cary"; did you mean "carry"?
          if bus=spi: send 38          | 3:8: error: unknown bus "spi"
          if bus=4bit send 38          | 3:13: error: write a test like bus=4bit
          if IS=1: send 38             | 3:10: error: this line is settled before the controller runs
          if IS=1: fault it is odd     | 3:4: error: no instruction sets a register "IS"
          if supply=5V: send 38        | 3:11: error: a line like "supply 3.3V 5V" must come before this
          if rows=4: rom a02           | 3:12: error: this line cannot have a condition
          memory 40 at 00 20           | 3:17: error: this line would start inside the one before
          memory 20 at 00 20 50        | 3:20: error: the lines must be evenly spaced
          extra 0101 A B: too short    | 3:15: error: write eight bits
          address 7C                   | 3:9: error: give a 7-bit address
          buses 4bit i2c               | error: a controller on I2C needs a line like "address 3E"
          base plain                   | 3:1: error: "base" can stand only once
          send 28 0C 01 06             | chip.txt: error: for a 20x4 on 4bit, the start-up causes a fault: the first write comes too soon
          wait 50ms;pulse 20;send 28 0C 06 | the start-up does not end at rest
          wait 50ms;pulse 20;send 28 0C 01 | the start-up does not end at rest
          wait 50ms;pulse 20;send 20 0C 01 06 | the start-up causes a fault: the controller is left in one-line mode
          memory 16 at 00 40           | cannot drive a 20x4
          """)
  void aMistakeIsNamedWhereItStands(String lines, String message) {
    assertThat(compile(lines.replace(';', '\n')).failed().err()).contains(message);
  }

  @Test
  void aChangeOfContrastMakesAStateFileStartTheDisplayAgain() {
    cli.write("ui.yaml", "display: AQM0802\nscreens: {a: [Hi]}");
    String command = "compile ui.yaml -f bin --state lcd.state --contrast ";
    cli.run((command + 30).split(" ")).succeeded();

    assertThat(cli.run((command + 30).split(" ")).succeeded().bytes()).containsExactly(0);
    assertThat(cli.run((command + 31).split(" ")).succeeded().bytes()).containsSequence(0x74, 0x7F);
  }

  private Cli.Result compile(String lines) {
    cli.write("chip.txt", "lcdc-controller 1\nbase hd44780\n" + lines);
    cli.write("ui.yaml", "display: {size: 20x4, controller: chip.txt}\nscreens: {a: [a, b, c, d]}");
    return cli.run("compile", "ui.yaml", "-f", "bin");
  }
}
