package lcdc.command.playback;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import lcdc.command.Cli;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** {@code --flow}, judged by the SVG that it writes. */
@Tag("slow")
class FlowTest {
  private final Cli cli =
      Cli.inMemory()
          .write(
              "ui.yaml",
              """
              display: 12x2
              live: true
              start: boot
              translations: { de: { Reset: Löschen } }
              fields: { service: { flag: true } }
              screens:
                "<home>":
                  rows: [Home]
                  keys: { ok: setup, down: setup, up: { action: beep, open: "<home>" }, back: { action: mute } }
              menus:
                setup:
                  timeout: 1min
                  items:
                    - { label: Back, back: true }
                    - { label: Test, open: done, if: service }
                    - { label: Reset, action: reset, open: done }
                    - { each: files, example: [a.txt, b.txt], open: "<home>" }
              messages:
                done: { text: All is as it was when it was new., timeout: 1500ms, then: "<home>" }
              animations:
                boot: { step: 200ms, then: "<home>", frames: [{ rows: [""] }, { rows: [Hello] }] }
              """);

  @Test
  void keysItemsAndTimesAreArrows() throws Exception {
    Element chart = chart("--language", "de");

    assertThat(textsOf(chart, "desc").get(0).lines())
        .containsExactlyInAnyOrder(
            "start: boot",
            "boot → <home>: at the end",
            "<home> → setup: down, ok",
            "<home> → <home>: up: beep",
            "setup → done: Test",
            "setup → done: Löschen",
            "setup → <home>: a.txt",
            "done → <home>: after 1.5 s");
    assertThat(textsOf(chart, "text"))
        .contains(
            "back: mute", "after 1 min: back", "if service", "reset", "each of files", "2 frames");
    assertThat(elementsOf(chart, "polyline"))
        .filteredOn(line -> line.hasAttribute("stroke-dasharray"))
        .hasSize(2);
  }

  @Test
  void aPlaceShowsAllItsRows() throws Exception {
    assertThat(textsOf(chart(), "desc"))
        .map(rows -> rows.replaceAll(" *\n", "|").strip())
        .contains(
            ">Back| Reset| Test| a.txt| b.txt", "All is as it|was when it→|was new.", "Hello|");
  }

  @Test
  void transitionsJoinTheScreensOfOtherLayouts() throws Exception {
    String screens = "display: 8x1\nscreens: { a: [a], b: [b], c: [c] }\n";
    cli.write("ui.yaml", screens + "transitions: [a <-> b, b -> c]");

    assertThat(textsOf(chart(), "desc").get(0)).isEqualTo("a ↔ b\nb → c");
    assertThat(cli.write("ui.yaml", screens).run("preview", "ui.yaml", "--flow").succeeded().err())
        .contains("no arrows");
  }

  @Test
  void inRandomLayoutsNoCardsOverlapAndNoArrowCrossesOne() throws Exception {
    for (int seed = 0; seed < 25; seed++) {
      cli.write("ui.yaml", randomLayout(new Random(seed)));
      Element chart = chart();
      List<Rectangle> cards = cardsOf(chart);
      Rectangle page = new Rectangle(number(chart, "width"), number(chart, "height"));

      for (Rectangle card : cards) {
        assertThat(page.contains(card)).isTrue();
        assertThat(cards).as("seed %d", seed).filteredOn(card::intersects).hasSize(1);
      }
      for (Element line : elementsOf(chart, "polyline")) {
        double[] xy =
            Stream.of(line.getAttribute("points").split("[ ,]"))
                .mapToDouble(Double::parseDouble)
                .toArray();
        // The arrow of a menu item starts inside its card.
        for (int i = 2; i + 3 < xy.length; i += 2) {
          Line2D piece = new Line2D.Double(xy[i], xy[i + 1], xy[i + 2], xy[i + 3]);
          assertThat(page.contains(piece.getP2())).isTrue();
          assertThat(cards)
              .as("seed %d", seed)
              .noneMatch(
                  card ->
                      piece.intersects(card.x + 2, card.y + 2, card.width - 4, card.height - 4));
        }
      }
    }
  }

  @Test
  void aPngHasTheSameArrowsEveryTime() throws Exception {
    byte[] png = cli.run("preview", "ui.yaml", "--flow", "--transparent").succeeded().bytes();
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));

    assertThat(cli.run("preview", "ui.yaml", "--flow", "--transparent").bytes()).isEqualTo(png);
    assertThat(image.getRGB(0, 0) >>> 24).isZero();
    for (Element line : elementsOf(chart(), "polyline")) {
      String[] start = line.getAttribute("points").split("[ ,]", -1);
      int x = Integer.parseInt(start[0]);
      int y = Integer.parseInt(start[1]);
      assertThat(image.getRGB(x, y) & 0xFF).isBetween(0x80, 0xA0);
    }
  }

  @Test
  void mistakesAreNamed() {
    assertThat(cli.run("preview", "ui.yaml", "--flow", "--language", "all").misused().err())
        .contains("one language");
    assertThat(cli.run("preview", "ui.yaml", "--flow", "-f", "text").misused().err())
        .contains("-o flow.svg");
    assertThat(cli.run("preview", "ui.yaml", "--flow", "--keys", "ok").misused().err())
        .contains("every place");
    assertThat(cli.run("preview", "ui.yaml", "--flow", "--out-dir", "x").misused().err())
        .contains("one picture");
    cli.write(
        "ui.yaml",
        IntStream.range(0, 301)
            .mapToObj(i -> "  s" + i + ": [a]\n")
            .collect(Collectors.joining("", "display: 8x1\nscreens:\n", "")));
    assertThat(cli.run("preview", "ui.yaml", "--flow").failed().err())
        .contains("holds 300 places, and this layout has 301");
  }

  private static String randomLayout(Random random) {
    int screens = 1 + random.nextInt(5);
    int places = screens + random.nextInt(4);
    StringBuilder yaml = new StringBuilder("display: 8x2\nlive: true\nscreens:\n");
    for (int place = 0; place < places; place++) {
      yaml.append(place == screens ? "menus:\n" : "").append("  p" + place + ":\n");
      yaml.append(
          random.nextBoolean()
              ? ""
              : "    timeout: 5s\n    then: p" + random.nextInt(places) + "\n");
      yaml.append(place < screens ? "    rows: [a]\n    keys:\n" : "    items:\n");
      for (String key : List.of("ok", "up", "down", "back").subList(0, 1 + random.nextInt(4))) {
        String target = "p" + random.nextInt(places);
        yaml.append(
            place < screens
                ? "      " + key + ": " + target + "\n"
                : "      - { label: " + key + ", open: " + target + " }\n");
      }
    }
    return yaml.toString();
  }

  private Element chart(String... options) throws Exception {
    byte[] svg =
        cli.run(Cli.with(new String[] {"preview", "ui.yaml", "--flow", "-f", "svg"}, options))
            .succeeded()
            .bytes();
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(svg))
        .getDocumentElement();
  }

  private static List<Rectangle> cardsOf(Element chart) {
    List<Rectangle> cards = new ArrayList<>();
    for (Element group : elementsOf(chart, "g")) {
      if (group.getParentNode().equals(chart)) {
        String[] at = group.getAttribute("transform").split("[( )]", -1);
        Element plate = elementsOf(group, "rect").get(0);
        cards.add(
            new Rectangle(
                Integer.parseInt(at[1]),
                Integer.parseInt(at[2]),
                number(plate, "width"),
                number(plate, "height")));
      }
    }
    assertThat(cards).isNotEmpty();
    return cards;
  }

  private static int number(Element element, String attribute) {
    return Integer.parseInt(element.getAttribute(attribute));
  }

  private static List<String> textsOf(Element parent, String tag) {
    return elementsOf(parent, tag).stream().map(Element::getTextContent).toList();
  }

  private static List<Element> elementsOf(Element parent, String tag) {
    NodeList found = parent.getElementsByTagName(tag);
    return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i)).toList();
  }
}
