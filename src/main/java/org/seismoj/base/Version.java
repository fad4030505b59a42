package org.seismoj.base;

import java.util.Objects;

/** SeismoJ's version, from the jar's manifest. */
public final class Version {
  public static final String CURRENT =
      Objects.requireNonNullElse(
          Version.class.getPackage().getImplementationVersion(), "development");

  private Version() {}
}
