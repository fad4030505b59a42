package org.seismoj.pipeline;

/**
 * A step of an analysis, asked for with {@link Analysis#get}. It must be a constant, or a record,
 * since its result is kept under it. What it reads from the analysis is noted, and it runs again
 * only when one of those options, corrections, files or stages differs. Its result must not keep
 * the analysis or its settings to read them later.
 */
@FunctionalInterface
public interface Stage<T> {
  T compute(Analysis analysis);
}
