package lcdc.output;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import lcdc.font.Grid;
import lcdc.font.Symbol;
import lcdc.screen.Bar;
import lcdc.screen.BigNumber;
import lcdc.screen.Field;
import lcdc.screen.Field.Align;

/** A call that fills a field, and what the field must show after it. */
record RandomPut(String function, String arguments, Grid<Symbol> cells) {
  private static final Symbol HASH = new Symbol.Code('#');

  static RandomPut of(Random random, String owner, Field field) {
    if (field.content() instanceof Bar bar) {
      int max = 1 + random.nextInt(random.nextBoolean() ? 20 : Integer.MAX_VALUE);
      int value = random.nextInt(5) == 0 ? random.nextInt() : random.nextInt(max);
      return new RandomPut("ui_put_bar", value + ", " + max, bar.draw(value, max));
    } else if (field.content() instanceof Field.Choices choices) {
      int index = random.nextInt(-1, choices.texts().size() + 1);
      List<Symbol> text =
          index < 0 || index == choices.texts().size() ? List.of() : choices.texts().get(index);
      return new RandomPut("ui_put_choice", "" + index, padded(text, field, Align.LEFT));
    } else if (field.content() instanceof BigNumber big) {
      return big(random, field, big);
    }
    Field.Text text = (Field.Text) field.content();
    return text.chars().isEmpty() ? number(random, field, text) : text(random, owner, field, text);
  }

  private static RandomPut big(Random random, Field field, BigNumber big) {
    int value = anyNumber(random);
    String text = BigDecimal.valueOf(value, big.format().decimals()).toPlainString();
    if (text.length() > big.places().size()) {
      return new RandomPut("ui_put_int", "" + value, field.example().map(cell -> HASH));
    }
    return random.nextBoolean()
        ? new RandomPut("ui_put_int", "" + value, big.draw(text, null))
        : new RandomPut("ui_put", '"' + text + '"', big.draw(text, null));
  }

  private static RandomPut number(Random random, Field field, Field.Text format) {
    int value = anyNumber(random);
    String text =
        format.format().base() == 16
            ? "%04X".formatted(value)
            : BigDecimal.valueOf(value, format.format().decimals()).toPlainString();
    List<Symbol> symbols = text.chars().<Symbol>mapToObj(Symbol.Code::new).toList();
    return new RandomPut(
        "ui_put_int",
        "" + value,
        text.length() > field.width()
            ? field.example().map(cell -> HASH)
            : padded(symbols, field, format.align()));
  }

  private static RandomPut text(Random random, String owner, Field field, Field.Text format) {
    List<String> characters = List.copyOf(format.chars().keySet());
    StringBuilder string = new StringBuilder("\"\"");
    List<Symbol> symbols = new ArrayList<>();
    for (int left = random.nextInt(field.width() + 3); left > 0; left--) {
      if (random.nextBoolean()) {
        string.append(" \"7\"");
        symbols.add(new Symbol.Code('7'));
      } else {
        String character = characters.get(random.nextInt(characters.size()));
        String name =
            " ui_char_%s_%s_u%04x".formatted(owner, field.name(), (int) character.charAt(0));
        string.append(name.toUpperCase(Locale.ROOT));
        symbols.addAll(format.chars().get(character));
      }
    }
    List<Symbol> shown = symbols.subList(0, Math.min(symbols.size(), field.width()));
    return new RandomPut("ui_put", string.toString(), padded(shown, field, format.align()));
  }

  private static int anyNumber(Random random) {
    return random.nextInt() >> random.nextInt(14, 32);
  }

  private static Grid<Symbol> padded(List<Symbol> symbols, Field field, Align align) {
    int before = align.cellsBefore(field.width() - symbols.size());
    return Grid.<Symbol>filled(field.width(), 1, Symbol.Code.BLANK)
        .overlaid(0, before, Grid.ofRow(symbols));
  }
}
