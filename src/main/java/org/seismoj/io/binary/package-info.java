/** What the WFDB, EDF and Unisens readers share: mapped files, sample codings and limits. */
@NullMarked
package org.seismoj.io.binary;

import org.jspecify.annotations.NullMarked;
