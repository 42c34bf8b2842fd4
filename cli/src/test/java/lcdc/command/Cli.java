package lcdc.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import lcdc.command.io.Host;

/** Runs lcdc in this process, as a shell would in some folder. */
public final class Cli {
  /** How a run ended. */
  public static final class Result {
    private final int status;
    private final byte[] bytes;
    private final String err;

    private Result(int status, byte[] bytes, String err) {
      this.status = status;
      this.bytes = bytes;
      this.err = err;
    }

    public int status() {
      return status;
    }

    /** Standard output. */
    public byte[] bytes() {
      return bytes.clone();
    }

    public String out() {
      return new String(bytes, UTF_8);
    }

    /** Standard output as a picture. */
    public BufferedImage image() throws IOException {
      return ImageIO.read(new ByteArrayInputStream(bytes));
    }

    public String err() {
      return err;
    }

    /** Fails the test unless the status is 0. */
    public Result succeeded() {
      return endedWith(0);
    }

    /** Fails the test unless the status is 1. */
    public Result failed() {
      return endedWith(1);
    }

    /** Fails the test unless the status is 2. */
    public Result misused() {
      return endedWith(2);
    }

    private Result endedWith(int expected) {
      assertThat(status).as("the status of a run that said:%n%s", err).isEqualTo(expected);
      return this;
    }
  }

  private final Path folder;
  private final Map<String, String> variables = new HashMap<>(Map.of("LCDC_DEBUG", "1"));
  private byte[] input = {};
  private boolean onTerminal;
  private UnaryOperator<OutputStream> pipe = UnaryOperator.identity();

  private Cli(Path folder) {
    this.folder = folder;
  }

  /** In an empty folder of a Unix file system in memory. */
  public static Cli inMemory() {
    return inMemory(
        Configuration.unix().toBuilder().setAttributeViews("basic", "owner", "posix").build());
  }

  public static Cli inMemory(Configuration flavour) {
    return new Cli(Jimfs.newFileSystem(flavour).getPath(""));
  }

  /** In a real folder, such as a temporary one or {@code Needs.PROJECT}. */
  public static Cli in(Path folder) {
    return new Cli(folder);
  }

  /** Some arguments, and then more. */
  public static String[] with(String[] first, String... more) {
    return Stream.concat(Stream.of(first), Stream.of(more)).toArray(String[]::new);
  }

  public Path path(String name) {
    return folder.resolve(name);
  }

  public Cli write(String name, String text) {
    return write(name, text.getBytes(UTF_8));
  }

  public Cli write(String name, byte[] bytes) {
    try {
      Files.createDirectories(path(name).toAbsolutePath().getParent());
      Files.write(path(name), bytes);
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public String read(String name) {
    return new String(readBytes(name), UTF_8);
  }

  public byte[] readBytes(String name) {
    try {
      return Files.readAllBytes(path(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public BufferedImage readImage(String name) throws IOException {
    return ImageIO.read(new ByteArrayInputStream(readBytes(name)));
  }

  /** The names in a folder, in order. */
  public List<String> filesIn(String name) throws IOException {
    try (Stream<Path> files = Files.list(path(name))) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  public Cli stdin(String text) {
    return stdin(text.getBytes(UTF_8));
  }

  public Cli stdin(byte[] bytes) {
    input = bytes.clone();
    return this;
  }

  /** Makes standard output and standard error terminals. */
  public Cli onTerminal() {
    onTerminal = true;
    return this;
  }

  public Cli variable(String name, String value) {
    variables.put(name, value);
    return this;
  }

  /** Puts something between lcdc and its standard output, to watch it or make it fail. */
  public Cli stdoutThrough(UnaryOperator<OutputStream> pipe) {
    this.pipe = pipe;
    return this;
  }

  /** A host in this folder with no input, whose messages go to {@code err} and output nowhere. */
  public Host hostTelling(OutputStream err) {
    Host.Sink nowhere = new Host.Sink(OutputStream.nullOutputStream(), false);
    return new Host(
        InputStream.nullInputStream(), nowhere, new Host.Sink(err, false), folder, Map.of());
  }

  /** As {@link #run}, for arguments with spaces between them and none in them. */
  public Result runLine(String line) {
    return run(line.split(" +"));
  }

  /** Fails the test if lcdc meets an internal error. */
  public Result run(String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Host host =
        new Host(
            new ByteArrayInputStream(input),
            new Host.Sink(pipe.apply(out), onTerminal),
            new Host.Sink(err, onTerminal),
            folder,
            variables);
    int status = Main.run(host, arguments);
    assertThat(err.toString(UTF_8)).doesNotContain("internal error");
    return new Result(status, out.toByteArray(), err.toString(UTF_8));
  }
}
