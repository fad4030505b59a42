package org.seismoj.io.wfdb;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.seismoj.base.InputException;
import org.seismoj.io.binary.Fields;
import org.seismoj.io.binary.JoinedSignal;
import org.seismoj.io.binary.JoinedSignal.Piece;
import org.seismoj.io.binary.Limit;
import org.seismoj.io.binary.RecordingBuilder;
import org.seismoj.recording.Unit;
import org.seismoj.signal.Signal;
import org.seismoj.signal.Signals;

/**
 * Joins the segments of a multi-segment record. In a fixed layout, all have the same signals in the
 * same order. In a variable one, a first segment of length 0 lists the signals, and the others have
 * any of them, by name.
 */
final class Segments {
  private final Header master;
  private final RecordingBuilder builder;
  private final Map<String, List<WfdbSignal>> tracksByName = new HashMap<>();
  private final List<Joint> joints = new ArrayList<>();
  private int pieceCount;

  /** One signal of the whole record, as far as it is put together. */
  private record Joint(SignalSpec spec, List<Piece> pieces) {}

  private Segments(Header master, RecordingBuilder builder) {
    this.master = master;
    this.builder = builder;
  }

  static List<WfdbSignal> join(Header master, RecordingBuilder builder) throws IOException {
    return new Segments(master, builder).join();
  }

  private List<WfdbSignal> join() throws IOException {
    boolean variable = master.segments().get(0).frames() == 0;
    long frames = 0;
    for (Header.Segment segment : master.segments()) {
      Limit.checkChannel(
          master.file(), master.frameRateHz(), (double) frames + (double) segment.frames());
      List<WfdbSignal> tracks = tracksOf(segment.name());
      pieceCount += tracks.size();
      Limit.PIECES.check(master.file(), pieceCount);
      var taken = new BitSet();
      for (int i = 0; i < tracks.size(); i++) {
        WfdbSignal track = tracks.get(i);
        int place = variable ? placeByName(track.spec().name(), taken) : i;
        taken.set(place);
        if (place == joints.size()) joints.add(new Joint(track.spec(), new ArrayList<>()));
        Limit.CHANNELS.check(master.file(), joints.size());
        append(joints.get(place), track, segment, frames);
      }
      frames += segment.frames();
    }
    long total = frames;
    if (joints.stream().allMatch(joint -> joint.pieces().isEmpty())) return List.of();
    return joints.stream().map(joint -> finish(joint, total)).toList();
  }

  private List<WfdbSignal> tracksOf(String name) throws IOException {
    if (name.equals("~")) return List.of();
    List<WfdbSignal> tracks = tracksByName.get(name);
    if (tracks == null) {
      tracks = read(name + ".hea");
      tracksByName.put(name, tracks);
    }
    return tracks;
  }

  private List<WfdbSignal> read(String fileName) throws IOException {
    Optional<Path> file = builder.folder().find(fileName);
    if (file.isEmpty()) {
      builder.warnAbsent(fileName);
      return List.of();
    }
    try {
      Header header = Header.read(builder.use(file.get()));
      if (!header.segments().isEmpty()) {
        throw InputException.in(file.get(), "is a segment, but has segments itself");
      }
      if (Math.abs(header.frameRateHz() / master.frameRateHz() - 1) > 1e-6) {
        throw InputException.in(file.get(), "has another sampling rate than the whole record");
      }
      return WfdbSignal.allOf(header, builder);
    } catch (InputException damage) {
      builder.warnLeftOut(damage);
      return List.of();
    }
  }

  /** The first joint of a name that the segment has not yet filled; else the place of a new one. */
  private int placeByName(String name, BitSet taken) {
    int place = taken.nextClearBit(0);
    while (place < joints.size() && !joints.get(place).spec().name().equals(name)) {
      place = taken.nextClearBit(place + 1);
    }
    return place;
  }

  private void append(Joint joint, WfdbSignal track, Header.Segment segment, long atFrame) {
    int perFrame = joint.spec().perFrame();
    long count = Math.min(track.signal().length(), segment.frames() * perFrame);
    if (count == 0) return;
    double factor = conversion(track.spec().unit(), joint.spec().unit());
    if (track.spec().perFrame() != perFrame || Double.isNaN(factor)) {
      builder.warn(
          "{} is left out of the segment {}, where it has another rate or unit.",
          Fields.quote(joint.spec().name()),
          Fields.quote(segment.name()));
      return;
    }
    Signal source = factor == 1 ? track.signal() : Signals.scaled(track.signal(), factor);
    joint.pieces().add(new Piece(atFrame * perFrame, source, 0, count));
  }

  /** The factor from one unit to another; NaN if there is none. */
  private static double conversion(String fromUnit, String toUnit) {
    if (fromUnit.equalsIgnoreCase(toUnit) || toUnit.isEmpty()) return 1;
    Unit from = Unit.parse(fromUnit);
    Unit to = Unit.parse(toUnit);
    return from.quantity() == to.quantity() ? from.factor() / to.factor() : Double.NaN;
  }

  private WfdbSignal finish(Joint joint, long frames) {
    int perFrame = joint.spec().perFrame();
    return new WfdbSignal(
        joint.spec(),
        JoinedSignal.of(master.frameRateHz() * perFrame, frames * perFrame, joint.pieces()));
  }
}
