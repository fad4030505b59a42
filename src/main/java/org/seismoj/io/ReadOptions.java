package org.seismoj.io;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * What a user says about a table that does not say it itself. Null means: find it from the file.
 *
 * @param rateHz the sampling rate, which overrides time stamps
 * @param timeColumn a column's name or number from 1, or {@code none}
 * @param timeUnit {@code s}, {@code ms}, {@code us} or {@code ns}
 * @param decimalMark a point or a comma
 */
public record ReadOptions(
    @Nullable Double rateHz,
    @Nullable String timeColumn,
    @Nullable String timeUnit,
    @Nullable Character decimalMark,
    @Nullable Charset encoding) {
  public static final ReadOptions NONE = new ReadOptions(null, null, null, null, null);
}
