/**
 * Frees generated classes of the runtime's jar. Their sources go in; they come out naming copies of the runtime's classes
 * in the user's package, along with the copies that they need.
 *
 * <p>The build packs the runtime's own sources into the generator's jar, so nothing here lists its classes.
 */
@NullMarked
package org.yaccoon.embed;

import org.jspecify.annotations.NullMarked;
