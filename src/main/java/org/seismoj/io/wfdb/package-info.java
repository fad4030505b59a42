/** PhysioNet's WFDB format. */
@NullMarked
package org.seismoj.io.wfdb;

import org.jspecify.annotations.NullMarked;
