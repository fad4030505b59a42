package org.seismoj.recording;

/** An event or annotation stored in a recording; an instant has a duration of 0. */
public record Marker(double timeS, double durationS, String text) {}
