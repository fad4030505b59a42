package org.seismoj.fiji.view.window;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.seismoj.base.Numbers;

/**
 * Numbers in what is saved of a window. It changes no result, so what is damaged is passed over.
 */
public final class WindowState {
  private WindowState() {}

  public static String text(double... numbers) {
    return Arrays.stream(numbers)
        .mapToObj(n -> Numbers.fixed(n, 4))
        .collect(Collectors.joining(" "));
  }

  /** None if the key is missing, or holds anything else. */
  public static double[] numbers(Map<String, String> windows, String key) {
    List<String> words = List.of(windows.getOrDefault(key, "").split(" ", -1));
    if (!words.stream().allMatch(word -> word.matches("-?\\d{1,9}(\\.\\d+)?"))) {
      return new double[0];
    }
    return words.stream().mapToDouble(Double::parseDouble).toArray();
  }
}
