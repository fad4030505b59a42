package org.seismoj.point.published;

/** A stretch of time, in ms from some point of a beat. */
public record Window(double fromMs, double toMs) {}
