/**
 * SeismoJ for scripts and programs. Start with {@link org.seismoj.api.SeismoJ}.
 *
 * <p>This package and {@code org.seismoj.fiji.SeismoJService} are the whole public API, and what
 * they offer keeps working in later releases. Classes of other packages are public only so that
 * SeismoJ's packages can reach each other.
 */
@NullMarked
package org.seismoj.api;

import org.jspecify.annotations.NullMarked;
