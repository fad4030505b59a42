/**
 * Puts the SciJava commands into ImageJ's menus and macros: strict keys, dialogs, help and the
 * Recorder. Fiji's own bridge ignores misspelt keys, reads bad numbers as 0 and lets a macro run on
 * after an error, so it is not used.
 */
@NullMarked
package org.seismoj.fiji.bridge;

import org.jspecify.annotations.NullMarked;
