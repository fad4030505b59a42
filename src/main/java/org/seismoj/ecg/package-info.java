/** The ECG: R peaks, and the waves around them. */
@NullMarked
package org.seismoj.ecg;

import org.jspecify.annotations.NullMarked;
