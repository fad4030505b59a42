package org.seismoj.fiji;

import ij.IJ;
import ij.plugin.PlugIn;
import org.seismoj.fiji.bridge.Bridge;

/**
 * What ImageJ runs for every entry of the menu. It is compiled for Java 8, so that a Fiji on an old
 * Java says what it needs instead of crashing; no other class loads until that is checked.
 */
public final class SeismoJPlugIn implements PlugIn {
  private static final int LEAST_JAVA = 17;

  /** Runs the command whose class is named. */
  @Override
  public void run(String className) {
    if (isJavaNewEnough()) {
      Bridge.run(className);
    } else {
      IJ.error(
          "SeismoJ",
          "SeismoJ needs Java "
              + LEAST_JAVA
              + " or newer, and this Fiji runs on Java "
              + System.getProperty("java.version")
              + ".\nUse the \"Latest\" download from fiji.sc, or start this Fiji on a newer Java.");
    }
  }

  static boolean isJavaNewEnough() {
    // Java 8 calls itself 1.8.
    return Double.parseDouble(System.getProperty("java.specification.version")) >= LEAST_JAVA;
  }
}
