package org.seismoj.recording;

/** A signal that holds on to a file until its {@link Recording} is closed. */
public interface FileBacked {
  void close();
}
