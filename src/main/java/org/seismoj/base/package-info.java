/** What every other package needs: errors for users, progress, parallel loops, safe writing. */
@NullMarked
package org.seismoj.base;

import org.jspecify.annotations.NullMarked;
