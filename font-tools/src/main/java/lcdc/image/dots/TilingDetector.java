package lcdc.image.dots;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lcdc.diagnostic.Diagnostic.Severity;
import lcdc.diagnostic.Diagnostics;
import lcdc.image.decode.Decoder;
import lcdc.image.decode.Decoder.PixelSink;
import lcdc.image.decode.ImageFile;
import lcdc.image.dots.Downsampler.Ink;

/**
 * Detects what counts as ink in a picture, and which of the tilings that its size allows is right.
 * It takes all frames together, since a blank one would pass for any enlargement.
 */
public final class TilingDetector {
  private final ImageFile file;
  private final SizeRules rules;
  private final ImageOptions options;
  private final Binariser binariser;
  private final InkFinder inkFinder = new InkFinder();
  private final List<Candidate> candidates = new ArrayList<>();

  /** A tiling, and the kinds of ink for which some frame does not fit it. */
  private static final class Candidate {
    final Tiling tiling;
    final Set<Ink> inexact = EnumSet.noneOf(Ink.class);
    final Set<Ink> inkInGaps = EnumSet.noneOf(Ink.class);
    final Downsampler lastFrame;

    Candidate(Tiling tiling, Downsampler lastFrame) {
      this.tiling = tiling;
      this.lastFrame = lastFrame;
    }
  }

  /** Passes pixels on to several sinks. */
  private record Tee(List<PixelSink> sinks) implements PixelSink {
    @Override
    public void row(int y, int left, int step, int[] argb, int count) {
      for (PixelSink sink : sinks) {
        sink.row(y, left, step, argb, count);
      }
    }

    @Override
    public void erase(int y, int left, int[] argb, int count) {
      for (PixelSink sink : sinks) {
        sink.erase(y, left, argb, count);
      }
    }
  }

  /** How to read the frames, and the last of them as it was seen. */
  public record Detection(Tiling tiling, Ink ink, Downsampler lastFrame) {}

  public TilingDetector(ImageFile file, SizeRules rules) {
    this.file = file;
    this.rules = rules;
    this.options = rules.options();
    this.binariser = Binariser.of(options);
    for (Tiling tiling : rules.tilings()) {
      candidates.add(
          new Candidate(tiling, new Downsampler(rules.size(), tiling.lattice(), binariser)));
    }
  }

  public boolean hasNoCandidate() {
    return candidates.isEmpty();
  }

  /** Takes in the decoder's next frame, and returns its delay. */
  public int observe(Decoder decoder) {
    List<PixelSink> sinks = new ArrayList<>(List.of(inkFinder));
    List<Candidate> possible = new ArrayList<>();
    for (Candidate candidate : candidates) {
      if (!candidate.inexact.containsAll(inkFinder.possibleInks())) {
        possible.add(candidate);
        sinks.add(candidate.lastFrame);
      }
    }
    int delay = decoder.readFrame(new Tee(sinks));
    for (Candidate candidate : possible) {
      if (candidate.tiling.scale() != Tiling.FITTED) {
        examine(candidate);
      }
    }
    return delay;
  }

  private void examine(Candidate candidate) {
    Downsampler frame = candidate.lastFrame;
    Tiling tiling = candidate.tiling;
    boolean scaleInDoubt = options.scale().isEmpty() && tiling.scale() > 1;
    boolean gapInDoubt = options.gap().isEmpty() && tiling.hasGaps();
    for (Ink ink : inkFinder.possibleInks()) {
      if (scaleInDoubt && !frame.isExact(ink)) {
        candidate.inexact.add(ink);
      }
      if (gapInDoubt && !tiling.gapsAreBlank(frame.levels(ink), binariser)) {
        candidate.inkInGaps.add(ink);
      }
    }
  }

  /** Whether any tiling fits the frames so far. */
  public boolean fits() {
    return choose(inkFinder.ink()).isPresent();
  }

  public Detection conclude(Diagnostics diagnostics) {
    Ink ink = inkFinder.ink();
    Candidate chosen = choose(ink).orElseThrow(() -> rules.misfit(file));
    if (options.cells().isEmpty()) {
      explain(chosen, ink, diagnostics);
    }
    return new Detection(chosen.tiling, ink, chosen.lastFrame);
  }

  /** The largest exact enlargement wins, and at that scale the gaps if they are blank. */
  private Optional<Candidate> choose(Ink ink) {
    Candidate acrossGaps = null;
    for (Candidate candidate : candidates) {
      if (acrossGaps != null && acrossGaps.tiling.scale() != candidate.tiling.scale()) {
        break;
      }
      if (candidate.inexact.contains(ink)) {
        continue;
      }
      if (!candidate.inkInGaps.contains(ink)) {
        return Optional.of(candidate);
      }
      if (!candidate.tiling.endsInGap()) {
        acrossGaps = candidate;
      }
    }
    return Optional.ofNullable(acrossGaps);
  }

  private void explain(Candidate chosen, Ink ink, Diagnostics diagnostics) {
    Tiling tiling = chosen.tiling;
    String reading = "took " + rules.size() + " pixels for " + tiling;
    String gap = file.option("gap", tiling.gap());
    if (chosen.inkInGaps.contains(ink)) {
      String loss = ", so what is drawn between the cells is lost; if that is meant, add " + gap;
      diagnostics.add(file.message(Severity.WARNING, reading + loss));
    } else if (candidates.size() > 1 || (tiling.scale() > 1 && options.scale().isEmpty())) {
      String outright = file.option("scale", tiling.scale()) + " and " + gap + " say so outright";
      diagnostics.add(file.message(Severity.NOTE, reading + "; " + outright));
    }
  }
}
