package org.seismoj.point.tracked;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.seismoj.signal.Correlation;

/**
 * Epochs, from any time of the recording, whose beats are alike in shape and rate. Going by shape
 * tells apart postures, a slipped sensor and recovery from exercise, even on a single axis.
 */
final class Family {
  /** Either of these differences alone keeps an epoch out of a family. */
  private static final double LEAST_LIKENESS = 0.85;

  private static final double MOST_RATE_CHANGE = 0.08;

  /** Keeps the time linear; after that many, epochs join the nearest family. */
  private static final int MOST_FAMILIES = 128;

  /** Of the best family's clear beats: what another needs to stand for the recording. */
  private static final double LEAST_WORTH = 1 / 3.0;

  /** Makes a barely readable beat count for a tenth of a clear one. */
  private static final double CLARITY_POWER = 4;

  private final List<Epoch> epochs = new ArrayList<>();
  private final double[] shape;
  private double rrMs;
  private int size;
  private double worth;

  private Family(int shapeLength) {
    shape = new double[shapeLength];
  }

  /** The families of the readable epochs; if there are none, one family of all. */
  static List<Family> group(List<Epoch> epochs) {
    var families = new ArrayList<Family>();
    for (Epoch epoch : epochs) {
      if (epoch.isReadable()) home(epoch, families).add(epoch);
    }
    if (families.isEmpty() && !epochs.isEmpty()) {
      families.add(new Family(epochs.get(0).shape().length));
      epochs.forEach(families.get(0)::add);
    }
    return families;
  }

  private static Family home(Epoch epoch, List<Family> families) {
    int nearest = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int f = 0; f < families.size(); f++) {
      double distance = families.get(f).distance(epoch.shape(), epoch.rrMs());
      if (distance < least) {
        least = distance;
        nearest = f;
      }
    }
    if (nearest >= 0 && (least <= 1 || families.size() >= MOST_FAMILIES)) {
      return families.get(nearest);
    }
    families.add(new Family(epoch.shape().length));
    return families.get(families.size() - 1);
  }

  /** The family that stands for the recording: large, clear, and near a rate. */
  static Family mostTypical(List<Family> families, double rrMs) {
    double most = families.stream().mapToDouble(family -> family.worth).max().orElseThrow();
    return families.stream()
        .filter(family -> family.worth >= LEAST_WORTH * most)
        .max(Comparator.comparingDouble(family -> family.worthAt(rrMs)))
        .orElseThrow();
  }

  /** The logarithm of its worth, less a cost for lying off a rate. */
  private double worthAt(double wantedRrMs) {
    double off = Math.log(rrMs / wantedRrMs) / MOST_RATE_CHANGE;
    return Math.log(worth) - (Double.isNaN(off) ? 0 : off * off);
  }

  private void add(Epoch epoch) {
    epochs.add(epoch);
    size += epoch.quiet().length;
    if (epoch.isReadable()) {
      worth += epoch.quiet().length * Math.pow(epoch.coherence(), CLARITY_POWER);
    }
    for (int k = 0; k < shape.length; k++) shape[k] += epoch.shape()[k];
    if (epochs.size() == 1 || Double.isNaN(rrMs)) {
      rrMs = epoch.rrMs();
    } else if (!Double.isNaN(epoch.rrMs())) {
      rrMs += (epoch.rrMs() - rrMs) / epochs.size();
    }
  }

  /** How unlike another family is; 1 is the limit of what joins a family. */
  double distance(Family other) {
    return distance(other.shape, other.rrMs);
  }

  private double distance(double[] otherShape, double otherRrMs) {
    double likeness = Correlation.pearson(shape, 0, otherShape, 0, shape.length);
    double change = 2 * Math.abs(otherRrMs - rrMs) / (otherRrMs + rrMs) / MOST_RATE_CHANGE;
    return (1 - likeness) / (1 - LEAST_LIKENESS) + (Double.isNaN(change) ? 0 : change * change);
  }

  List<Epoch> epochs() {
    return epochs;
  }

  /** The number of its quiet beats. */
  int size() {
    return size;
  }

  int[] quietBeats() {
    return epochs.stream().flatMapToInt(epoch -> Arrays.stream(epoch.quiet())).toArray();
  }
}
