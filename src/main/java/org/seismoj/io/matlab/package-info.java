/** MATLAB files of levels 4, 5 and 7.3, and the ways in which recordings are laid out in them. */
@NullMarked
package org.seismoj.io.matlab;

import org.jspecify.annotations.NullMarked;
