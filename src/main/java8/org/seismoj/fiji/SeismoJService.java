package org.seismoj.fiji;

import java.util.List;
import java.util.Map;
import org.scijava.Optional;
import org.scijava.plugin.Plugin;
import org.scijava.service.AbstractService;
import org.scijava.service.SciJavaService;
import org.scijava.service.Service;
import org.seismoj.api.Result;
import org.seismoj.fiji.command.Scripts;

/**
 * The recordings that are open in Fiji, and the commands that act on them. A script gets it with
 * {@code #@ SeismoJService seismoj}. What cannot be done throws a {@code SeismoJException}. It is
 * optional, so that Fiji still starts on a Java that is too old for SeismoJ.
 */
@Plugin(type = Service.class)
public final class SeismoJService extends AbstractService implements SciJavaService, Optional {
  /** The open recordings, oldest first, with their settings and corrections as they are now. */
  public List<Result> recordings() {
    return Scripts.recordings();
  }

  /** The recording that a command would act on: that of the active image, or the only one. */
  public Result active() {
    return Scripts.active();
  }

  /**
   * Runs a command on the calling thread, without a dialog.
   *
   * @param command as in a macro: {@code SCG Analyze...}
   * @param keys its values by key, as numbers, flags, files or text
   * @return its outputs by name
   */
  public Map<String, Object> run(String command, Map<String, ?> keys) {
    return Scripts.run(command, keys);
  }
}
