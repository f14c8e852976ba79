/**
 * What {@code fuzz/run} hands to Jazzer. Each {@link org.yaccoon.fuzz.Target} takes any bytes, and throws if they give
 * anything but a result or a diagnostic.
 */
@NullMarked
package org.yaccoon.fuzz;

import org.jspecify.annotations.NullMarked;
