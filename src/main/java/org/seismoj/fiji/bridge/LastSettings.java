package org.seismoj.fiji.bridge;

import ij.Prefs;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.seismoj.settings.Option;

/**
 * The settings that a person last gave a command, kept in ImageJ's preferences. Only a button of
 * its dialog fills them in, so they reach neither a macro nor another recording unasked.
 */
final class LastSettings {
  private LastSettings() {}

  /** By key; without any that this version's command does not take. */
  static Map<String, String> of(ScgCommand command) {
    var settings = new LinkedHashMap<String, String>();
    for (Option<?> key : command.keys()) {
      String text = Prefs.get(name(command, key), "");
      if (!text.isEmpty()) settings.put(key.key(), text);
    }
    return settings;
  }

  /** Keeps the settings among some keys; a run without any leaves the last ones on offer. */
  static void keep(ScgCommand command, Map<String, String> keys) {
    List<Option<?>> settings = command.keys().stream().filter(key -> key.isSetting()).toList();
    if (settings.stream().noneMatch(key -> keys.containsKey(key.key()))) return;
    settings.forEach(key -> Prefs.set(name(command, key), keys.get(key.key())));
  }

  private static String name(ScgCommand command, Option<?> key) {
    return "seismoj." + command.getClass().getSimpleName() + "." + key.key();
  }
}
