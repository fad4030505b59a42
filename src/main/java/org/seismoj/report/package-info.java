/** Results as tables, figures and a report. */
@NullMarked
package org.seismoj.report;

import org.jspecify.annotations.NullMarked;
