package lcdc.command.playback;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.stream.Stream;
import lcdc.command.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PreviewOfLiveLayoutTest {
  private static final String LAYOUT =
      """
      display: 8x2
      live: true
      translations: { de: { Goal: Ziel, "Saved. Now close the door.": Fertig. } }
      fields:
        temp: { width: 2, example: 19 }
        goal: { width: 2, min: 5, max: 30, default: 21 }
        song: { width: 8, overflow: scroll, scroll-step: 200ms, example: abcdefghijk }
        staff: { flag: true }
      screens:
        home: { rows: ["{temp}/{goal}", "{song}"], keys: { ok: setup, up: count } }
      menus:
        setup:
          timeout: 10s
          items:
            - { label: Goal, edit: goal }
            - { label: Test, if: staff }
            - { label: Save, open: saved }
            - { each: files, example: [a.txt, b.txt] }
      messages:
        saved: { text: Saved. Now close the door., timeout: 2s, then: count }
      animations:
        count:
          step: 200ms
          then: home
          frames: [{ rows: [one] }, { rows: ["two {goal}"], hold: 1s }, { rows: [three] }]
      """;

  private final Cli cli = Cli.inMemory().write("ui.yaml", LAYOUT);

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          --keys=                                 ; 19/21|abcdefgh
          --screen home --set temp=-3             ; -3/21|abcdefgh
          --keys ok                               ; >Goal 21| Save
          --keys OK,Down,down                     ; Save|>a.txt
          --keys ok,down --set staff=1            ; Goal 21|>Test
          --keys ok,ok,next,next,previous,ok,back ; 19/22|abcdefgh
          --keys ok,ok,up,back,back               ; 19/21|abcdefgh
          --screen setup --keys down,ok,down      ; close|the    →
          --screen setup --language de            ; >Ziel 21| Save
          --screen saved --set language=de        ; Fertig.|
          --keys ok,ok --at 499ms                 ; >Goal 21| Save
          --keys ok,ok --at 500ms                 ; >Goal| Save
          --screen home --at 799ms                ; 19/21|abcdefgh
          --screen home --at 800ms                ; 19/21|bcdefghi
          --keys ok,ok,up --at 10s                ; 19/21|abcdefgh
          --keys up --frame 1 --set goal=7        ; two 7|
          --keys ok,9999ms,down                   ; Goal 21|>Save
          --keys ok,10s,up,.3s                    ; two 21|
          --frame 2                               ; three|
          --screen saved --at 2199ms              ; one|
          --screen saved --at 2200ms              ; two 21|
          --screen saved --at 3399ms              ; three|
          --screen saved --at 3400ms              ; 19/21|abcdefgh
          --screen saved --at 4200ms              ; 19/21|bcdefghi
          """)
  void keysAndTimeLeadToOnePicture(String options, String rows) {
    assertThat(rowsOf(preview(options).succeeded().out())).isEqualTo(rows);
  }

  @Test
  void aSheetHasEveryPageAndEveryItemEvenIfItIsHidden() {
    String sheet = preview("").succeeded().out();

    assertThat(Stream.of(sheet.split("\n\n")))
        .map(part -> part.lines().findFirst().orElseThrow() + " " + rowsOf(part))
        .containsExactly(
            "home: 19/21|abcdefgh",
            "setup: >Goal 21| Save",
            "setup, item 2 (if staff): Goal 21|>Test",
            "setup, item 3: Goal 21|>Save",
            "setup, item 4: Save|>a.txt",
            "setup, item 4 entry 2: a.txt|>b.txt",
            "saved: Saved.|Now    →",
            "saved, page 2: close|the    →",
            "saved, page 3: door.|",
            "count: one|");
  }

  @Test
  void onASheetTimePassesButNoPlaceIsLeft() {
    Cli.Result sheet = preview("--at 3s").succeeded();

    assertThat(sheet.out()).contains("│cdefghij│", "│Saved.  │", "│three   │");
    assertThat(sheet.err()).contains("to see where the time leads, add --screen saved");
  }

  @Test
  void aSheetIsSmallUnlessAScaleIsGiven() {
    assertThat(preview("-f png").succeeded().bytes())
        .isEqualTo(preview("--scale 3").succeeded().bytes())
        .hasSizeLessThan(preview("--scale 6").succeeded().bytes().length);
  }

  @Test
  void aMenuWithNothingInItIsBlank() {
    cli.write("ui.yaml", "display: 8x2\nlive: true\nmenus: { pick: [{ each: files }] }\n");

    assertThat(rowsOf(preview("--set files=").succeeded().out())).isEqualTo("|");
  }

  @Test
  void aFolderGetsAFileForEachPictureAndAGifForAnAnimation() throws IOException {
    preview("--out-dir out --set files=x --language de").succeeded();

    assertThat(cli.filesIn("out"))
        .containsExactlyInAnyOrder(
            "home.png",
            "setup.png",
            "setup-item-2.png",
            "setup-item-3.png",
            "setup-item-4.png",
            "saved.png",
            "count.gif");
    assertThat(cli.readBytes("out/count.gif"))
        .isEqualTo(preview("--screen count -f gif").succeeded().bytes())
        .isEqualTo(preview("-f gif").succeeded().bytes());
    assertThat(cli.readBytes("out/setup-item-3.png"))
        .isEqualTo(preview("--keys ok,down -f png --language de").succeeded().bytes());
  }

  @Test
  void mistakesAreNamed() {
    assertThat(preview("--keys ok,dwon").misused().err())
        .contains("key 2 of --keys cannot be \"dwon\"; did you mean \"down\"?");
    assertThat(preview("--screen setpu").failed().err())
        .contains("no place is named \"setpu\"; did you mean \"setup\"?");
    assertThat(preview("--language fr").failed().err()).contains("it has en, de");
    assertThat(preview("--screen home --frame 1").failed().err()).contains("only frame 0");
    assertThat(cli.run("preview", "-d", "8x1", "-t", "a", "--keys", "ok").misused().err())
        .contains("--keys is for a layout with \"live: true\"");
    assertThat(cli.run("preview", "-d", "8x1", "-t", "a", "--language", "de").misused().err())
        .contains("--language is for a layout");
  }

  @Test
  void anEndlessChainOfTimeoutsIsFollowedExactlyUpToALimit() {
    cli.write(
        "ui.yaml",
        """
        display: 8x1
        live: true
        screens:
          tick: { rows: [tick], timeout: 3ms, then: tock }
          tock: { rows: [tock], timeout: 4ms, then: tick }
        """);

    assertThat(rowsOf(preview("--screen tick --at 7002ms").succeeded().out())).isEqualTo("tick");
    assertThat(rowsOf(preview("--screen tick --at 7003ms").succeeded().out())).isEqualTo("tock");
    assertThat(preview("--screen tick --at 1000h").failed().err()).contains("over 200,000");
  }

  private Cli.Result preview(String options) {
    return cli.runLine("preview ui.yaml " + options);
  }

  /** The rows inside the frame, with a bar between them. */
  private static String rowsOf(String text) {
    return text.lines()
        .filter(line -> line.startsWith("│"))
        .map(line -> line.replace("│", "").stripTrailing())
        .collect(joining("|"))
        .strip();
  }
}
