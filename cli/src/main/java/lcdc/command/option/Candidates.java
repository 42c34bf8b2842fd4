package lcdc.command.option;

import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import lcdc.device.FileEncoder;
import lcdc.display.Bus.Backpack;
import lcdc.display.ControllerProfile;
import lcdc.display.Display;
import lcdc.display.Driver;
import lcdc.display.Geometry;
import lcdc.display.Look;
import lcdc.font.FontSize;
import lcdc.font.Roms;
import lcdc.live.model.Place;
import lcdc.output.Backends;

/** The values that help and completion offer. They are looked up only when they are shown. */
public final class Candidates {
  private Candidates() {}

  private abstract static class OnDemand implements Iterable<String> {
    abstract Collection<?> values();

    @Override
    public Iterator<String> iterator() {
      return values().stream().map(Object::toString).iterator();
    }
  }

  public static final class Formats extends OnDemand {
    @Override
    Collection<?> values() {
      return Backends.names();
    }
  }

  public static final class RunFormats extends OnDemand {
    @Override
    Collection<?> values() {
      return FileEncoder.FORMATS;
    }
  }

  public static final class Sizes extends OnDemand {
    @Override
    Collection<?> values() {
      return Geometry.ALL;
    }
  }

  public static final class RomNames extends OnDemand {
    @Override
    Collection<?> values() {
      return Roms.NAMES;
    }
  }

  public static final class LookNames extends OnDemand {
    @Override
    Collection<?> values() {
      return Look.named().keySet();
    }
  }

  public static final class Buses extends OnDemand {
    @Override
    Collection<?> values() {
      return List.of("4bit", "8bit", "i2c");
    }
  }

  public static final class Backpacks extends OnDemand {
    @Override
    Collection<?> values() {
      return Backpack.ALL.stream().map(Backpack::name).toList();
    }
  }

  public static final class Clocks extends OnDemand {
    @Override
    Collection<?> values() {
      return List.of("100kHz", "400kHz");
    }
  }

  public static final class Fonts extends OnDemand {
    @Override
    Collection<?> values() {
      return List.of(FontSize.values());
    }
  }

  public static final class Controllers extends OnDemand {
    @Override
    Collection<?> values() {
      return ControllerProfile.NAMES;
    }
  }

  public static final class Supplies extends OnDemand {
    @Override
    Collection<?> values() {
      return Display.SUPPLIES;
    }
  }

  public static final class Drivers extends OnDemand {
    @Override
    Collection<?> values() {
      return List.of(Driver.Library.values());
    }
  }

  public static final class Timings extends OnDemand {
    @Override
    Collection<?> values() {
      return List.of("safe", "typical");
    }
  }

  public static final class KeyNames extends OnDemand {
    @Override
    Collection<?> values() {
      return List.of(Place.Key.values());
    }
  }

  public static final class Starts extends OnDemand {
    @Override
    Collection<?> values() {
      return List.of("power-on", "ready");
    }
  }
}
