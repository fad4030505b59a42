/** The options, each declared once, and the presets of the published methods. */
@NullMarked
package org.seismoj.settings;

import org.jspecify.annotations.NullMarked;
