/**
 * Yaccoon as a library: {@link org.yaccoon.Yaccoon} takes specs and options, and gives sources and problems. This package
 * is the generator's whole public API. Its subpackages, and the class {@code Internal}, may change in any release.
 */
@NullMarked
package org.yaccoon;

import org.jspecify.annotations.NullMarked;
