/**
 * The commands under Plugins &gt; SeismoJ. Each gathers its keys, calls the pipeline and shows a
 * result. Their labels and keys are kept from release to release, as macros rely on them.
 */
@NullMarked
package org.seismoj.fiji.command;

import org.jspecify.annotations.NullMarked;
