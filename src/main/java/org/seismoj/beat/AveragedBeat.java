package org.seismoj.beat;

import org.jspecify.annotations.Nullable;
import org.seismoj.signal.Trace;

/**
 * The average of beats, as traces at 1 kHz on one grid of whole milliseconds. Time 0 is the anchor.
 *
 * @param spread the beats' standard deviation about it, or for a median its robust equivalent
 * @param beats how many went into it
 * @param rrMs their median interval, or NaN
 */
public record AveragedBeat(Trace scg, Trace spread, @Nullable Trace ecg, int beats, double rrMs) {}
