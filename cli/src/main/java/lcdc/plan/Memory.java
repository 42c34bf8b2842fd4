package lcdc.plan;

import java.util.List;

/**
 * What is known of one controller at rest. Any value may be {@link #UNKNOWN}.
 *
 * @param ddram the codes, by the index of {@link lcdc.display.Ddram}
 * @param cgram all 64 bytes
 * @param control the last Display Control instruction, from 0x0C to 0x0F
 */
public record Memory(List<Integer> ddram, List<Integer> cgram, int control) {
  public static final int UNKNOWN = -1;

  public Memory {
    ddram = List.copyOf(ddram);
    cgram = List.copyOf(cgram);
  }
}
