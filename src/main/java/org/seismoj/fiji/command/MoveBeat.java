package org.seismoj.fiji.command;

import org.scijava.command.Command;
import org.scijava.plugin.Plugin;

/** A {@link Correction}, by the class that scripts know. */
@Plugin(type = Command.class, visible = false, label = "SCG Move Beat...")
public final class MoveBeat extends Correction {}
