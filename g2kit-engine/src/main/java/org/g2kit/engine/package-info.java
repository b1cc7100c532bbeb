/**
 * Plays G2 patches and performances; start at {@link org.g2kit.engine.Engine}. It is a model built on published
 * measurements, and has not been compared with an instrument by its makers.
 */
@NullMarked
package org.g2kit.engine;

import org.jspecify.annotations.NullMarked;
