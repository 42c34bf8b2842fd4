package lcdc.output;

import static lcdc.output.Workbench.ALL_FEATURES;
import static lcdc.output.Workbench.START;
import static lcdc.output.Workbench.dotsOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import lcdc.display.Displays;
import lcdc.output.Trace.Look;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The header's player, compiled and run, with the emulator at the other end of its bus. */
class PlayerTest {

  private Workbench bench;

  @BeforeEach
  void open(@TempDir Path folder) {
    bench = new Workbench(folder).header(ALL_FEATURES);
  }

  @ParameterizedTest
  @ValueSource(strings = {Workbench.GCC, Workbench.GXX})
  void aScreenComesOutAsItsPreview(String compiler) {
    String calls =
        """
        ui_play(&bus, ui_screen_main);
        ui_put_int(&bus, ui_field_main_temp, -35);
        ui_put(&bus, ui_field_main_room, "Ma" UI_CHAR_MAIN_ROOM_U0142 "y");
        ui_put_bar(&bus, ui_field_main_level, 37, 100);
        ui_put_choice(&bus, ui_field_main_item, 1);
        ui_put_choice(&bus, ui_field_main_next, 0);
        mark(0);
        """;

    Look look = bench.run(compiler, START + calls).playOn(Displays.of("20x4")).get(0);

    assertThat(dotsOf(look.glass()))
        .isEqualTo(
            bench.previewDots(
                "--screen main --set temp=-3.5 --set room=Mały --set level=37"
                    + " --set item=Holiday --set next=Schedule"));
  }

  @Test
  void everyCodeOfTheFormatIsPlayed() {
    Trace trace =
        bench.run(
            """
            static const uint8_t stream[] = {
              0x75, 0x30, 0x76, 0x34, 0x12, 0x74, 0x01, 0x74, 0x02, 0x74, 0x04, 0xC0, 0x02, 0x00,
              0x78, 0x70, 0x71, 0x72, 0x73, 0x77, 0x02, 0x00, 0x78, 0x00};
            ui_play(&bus, stream);
            """);

    assertThat(trace.written()).isEqualTo("<01><02><04><C0>\0x<10><14><18><1C>");
    assertThat(trace.all("wait"))
        .containsExactly(56, 0x1234, 3000, 3000, 56, 56, 62, 62, 56, 56, 56, 56, 1000, 1000);
  }

  @Test
  void showPlaysTheTransitionIfThereIsOneAndElseTheScreen() {
    String shown =
        bench
            .run(
                """
                ui_show(&bus, UI_SCREEN_MAIN, UI_SCREEN_EDIT);
                ui_show(&bus, UI_SCREEN_CLOCK, UI_SCREEN_EDIT);
                ui_show(&bus, UI_NO_SCREEN, UI_SCREEN_MAIN);
                ui_show(&bus, UI_SCREEN_MAIN, UI_NO_SCREEN);
                ui_show(&bus, UI_SCREEN_MAIN, -1);
                """)
            .written();

    String played =
        bench
            .run(
                """
                ui_play(&bus, ui_main_to_edit);
                ui_play(&bus, ui_screen_edit);
                ui_play(&bus, ui_screen_main);
                """)
            .written();
    assertThat(shown).isEqualTo(played);
  }

  @Test
  void stepGivesEachHoldAndThenZeroForGood() {
    String calls =
        """
        lcdc_player player;
        ui_start(&player, ui_animation_boot);
        for (int i = 0; i < 5; i++) mark(ui_step(&bus, &player));
        """;

    List<Look> looks = bench.run(START + calls).playOn(Displays.of("20x4"));

    assertThat(looks).extracting(Look::value).containsExactly(200, 200, 1000, 0, 0);
    assertThat(dotsOf(looks.get(4).glass()))
        .isEqualTo(bench.previewDots("--screen boot --frame 2"));
  }

  @Test
  void playWaitsOutTheHolds() {
    List<Integer> waits = bench.run("ui_play(&bus, ui_animation_boot);").all("wait");

    assertThat(Collections.frequency(waits, 1000)).isEqualTo(200 + 200 + 1000);
  }

  @Test
  void playLeavesALoopAtRest() {
    Trace trace = bench.run(START + "ui_play(&bus, ui_animation_news); mark(0);");

    assertThat(trace.playOn(Displays.of("20x4")).get(0).atRest()).isTrue();
  }

  @Test
  void playShowsOneLapOfALoop() {
    int frames = "A line that is longer than even the widest display ♥".length() + 4;

    Trace trace = bench.run("ui_play(&bus, ui_animation_news);");

    assertThat(trace.all("wait")).filteredOn(us -> us == 1000).hasSize(frames * 300);
  }

  @Test
  void aDriverThatPollsTheBusyFlagIsSparedAllButTheResetsWaits() {
    Trace trace =
        bench.run(
            Workbench.GCC + " -DLCDC_BUSY_FLAG",
            """
            static const uint8_t stream[] = {0x75, 0x30, 0x76, 100, 0, 0x74, 0x01, 0x01, 'a', 0x00};
            ui_play(&bus, stream);
            ui_put_int(&bus, ui_field_main_temp, 1);
            """);

    assertThat(trace.all("wait")).containsExactly(56, 100);
  }

  @Test
  void theReadyI2cWriteSendsTheBackpacksBytes() {
    bench.lcdc("compile ui.yaml --bus i2c -o ui.h");

    Trace trace =
        bench.run(
            """
            lcdc_backpack backpack = LCDC_BACKPACK(trace_send, 0);
            ui_i2c_write(&backpack, LCDC_DATA, 'A');
            ui_i2c_wait(&backpack, 62);
            backpack.backlight = 0;
            ui_i2c_write(&backpack, LCDC_DATA, 'A');
            backpack.backlight = 1;
            ui_i2c_wait(&backpack, 0);
            """);

    assertThat(trace.all("port"))
        .containsExactly(0x49, 0x4D, 0x49, 0x1D, 0x19, 0x45, 0x41, 0x15, 0x11, 0x09);
  }
}
