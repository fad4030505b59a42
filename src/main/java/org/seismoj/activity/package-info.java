/** What the body does: motionless segments and posture. */
@NullMarked
package org.seismoj.activity;

import org.jspecify.annotations.NullMarked;
