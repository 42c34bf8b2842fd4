package lcdc.layout;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.SourceText;
import lcdc.layout.LayoutReader.Result;
import lcdc.layout.language.Coverage;
import lcdc.layout.language.LanguageMessages;
import lcdc.layout.language.LayoutTexts;
import lcdc.layout.language.StringsFile;
import org.jspecify.annotations.Nullable;

/** A layout file that is parsed once, and then read in each of its languages. */
public final class Editions {
  /**
   * A layout in one language or, if it is live, perhaps in all.
   *
   * @param diagnostics takes the messages about it, to which its language is then added
   */
  public record Edition(String language, Result layout, Diagnostics diagnostics) {}

  private final SourceText source;
  private final LayoutFile file;
  private final @Nullable String chosen;
  private final Diagnostics diagnostics;

  /** What parsing has found. Each reading starts with these, to have all messages in order. */
  private final Diagnostics ofParsing = new Diagnostics();

  /** If the options name one language, that is the only edition. */
  public Editions(SourceText source, Path folder, LayoutOptions options, Diagnostics diagnostics) {
    this.source = source;
    this.diagnostics = diagnostics;
    this.chosen = LayoutTexts.ALL.equals(options.language()) ? null : options.language();
    Optional<LayoutFile> parsed =
        ofParsing.attempt(() -> LayoutReader.parse(source, folder, options, ofParsing));
    if (parsed.isEmpty()) {
      LayoutReader.report(source, ofParsing, diagnostics);
    }
    this.file = parsed.orElseThrow();
  }

  /**
   * Hands over each edition that has no error, and goes on after one that has. A live layout is one
   * edition with all its languages, unless they are wanted {@code apart}.
   */
  public void forEach(boolean apart, Consumer<Edition> action) {
    LayoutTexts texts = file.texts();
    List<String> codes = chosen == null ? texts.codes() : List.of(chosen);
    boolean oneByOne = (apart || !file.isLive()) && codes.size() > 1;
    // A lone language is not picked by its code, as the files of --vars may be for another.
    boolean picks = chosen != null || texts.differByLanguage() || oneByOne;
    read(codes.get(0), picks, diagnostics, action);
    if (picks && codes.size() > 1) {
      LanguageMessages messages = new LanguageMessages(source.name(), diagnostics);
      for (String code : codes.subList(1, codes.size())) {
        Diagnostics found = new Diagnostics();
        read(code, true, found, action);
        messages.add(code, found);
      }
    }
  }

  /** How complete each language is. Whatever is not translated gets a warning. */
  public List<Coverage> coverage() {
    return file.texts().coverage(chosen, file.unnoticedFiles(), diagnostics);
  }

  /** The new content of a file for translators. */
  public byte[] updated(StringsFile strings) {
    return afterParsing(
        diagnostics,
        found -> strings.updated(source.name(), file.texts(), file.unnoticedFiles(), found));
  }

  private void read(String code, boolean picks, Diagnostics messages, Consumer<Edition> action) {
    messages.attempt(
        () -> {
          Result layout = afterParsing(messages, found -> file.read(picks ? code : null, found));
          action.accept(new Edition(code, layout, messages));
          return layout;
        });
  }

  private <T> T afterParsing(Diagnostics messages, Function<Diagnostics, T> reader) {
    return LayoutReader.inOrder(
        source,
        messages,
        found -> {
          ofParsing.all().forEach(found::add);
          return reader.apply(found);
        });
  }
}
