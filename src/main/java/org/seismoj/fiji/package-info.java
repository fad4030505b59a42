/** SeismoJ in Fiji: the bridge that puts the SciJava commands into ImageJ's menus and macros. */
@NullMarked
package org.seismoj.fiji;

import org.jspecify.annotations.NullMarked;
