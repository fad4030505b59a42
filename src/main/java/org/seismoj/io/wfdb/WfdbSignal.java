package org.seismoj.io.wfdb;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.seismoj.base.InputException;
import org.seismoj.io.binary.Bytes;
import org.seismoj.io.binary.Calibration;
import org.seismoj.io.binary.Fields;
import org.seismoj.io.binary.Frames;
import org.seismoj.io.binary.JoinedSignal;
import org.seismoj.io.binary.JoinedSignal.Piece;
import org.seismoj.io.binary.RecordingBuilder;
import org.seismoj.signal.Signal;
import org.seismoj.signal.Trace;

/** A signal's samples, with its line of the header. */
record WfdbSignal(SignalSpec spec, Signal signal) {
  /** The tracks of a single-segment record, in order; one whose file is absent has no samples. */
  static List<WfdbSignal> allOf(Header header, RecordingBuilder builder) throws IOException {
    var byFile = new LinkedHashMap<String, List<SignalSpec>>();
    for (SignalSpec spec : header.signals()) {
      byFile.computeIfAbsent(spec.fileName(), name -> new ArrayList<>()).add(spec);
    }
    var tracks = new IdentityHashMap<SignalSpec, WfdbSignal>();
    for (List<SignalSpec> specs : byFile.values()) {
      for (WfdbSignal track : ofOneFile(specs, header, builder)) tracks.put(track.spec(), track);
    }
    return header.signals().stream().map(spec -> Objects.requireNonNull(tracks.get(spec))).toList();
  }

  private static List<WfdbSignal> ofOneFile(
      List<SignalSpec> specs, Header header, RecordingBuilder builder) throws IOException {
    SignalSpec first = specs.get(0);
    Optional<Path> file = first.isStored() ? first.fileIn(builder.folder()) : Optional.empty();
    if (file.isEmpty()) {
      if (first.isStored()) builder.warnAbsent(first.fileName());
      return specs.stream()
          .map(
              spec ->
                  new WfdbSignal(
                      spec, new Trace(new double[0], header.frameRateHz() * spec.perFrame(), 0)))
          .toList();
    }
    if (specs.stream().anyMatch(spec -> spec.format() != first.format())) {
      throw InputException.in(
          header.file(), "gives several formats for the file " + Fields.quote(first.fileName()));
    }
    long width = specs.stream().mapToLong(SignalSpec::perFrame).sum();
    Bytes bytes = builder.bytes(file.get()).inOrder(first.order());
    var frames = new Frames(bytes, first.origin(), first.coding(), width);
    if (frames.count() < header.frames()) {
      builder.warnCutOff(
          file.get(),
          (double) frames.count() / header.frameRateHz(),
          (double) header.frames() / header.frameRateHz());
    }
    long length = header.frames() > 0 ? Math.min(header.frames(), frames.count()) : frames.count();
    var tracks = new ArrayList<WfdbSignal>();
    long place = 0;
    for (SignalSpec spec : specs) {
      if (spec.gain() == 0) {
        builder.warn("The header gives no gain for a signal, so its unit is unknown.");
      }
      Signal stored = stored(spec, frames, place, header.frameRateHz() * spec.perFrame());
      var unskewed =
          new Piece(
              0, stored, spec.skew() * spec.perFrame(), (length - spec.skew()) * spec.perFrame());
      tracks.add(
          new WfdbSignal(
              spec, JoinedSignal.of(stored.rateHz(), length * spec.perFrame(), List.of(unskewed))));
      place += spec.perFrame();
    }
    return tracks;
  }

  private static Signal stored(SignalSpec spec, Frames frames, long place, double rateHz) {
    if (!spec.storesDifferences()) {
      return frames.channel(place, spec.perFrame(), rateHz, spec.calibration());
    }
    Signal differences = frames.channel(place, spec.perFrame(), rateHz, Calibration.NONE);
    return new SummedSignal(differences, spec.initial(), spec.calibration());
  }
}
