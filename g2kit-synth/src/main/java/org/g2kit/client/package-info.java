/**
 * Talking to a G2. {@link org.g2kit.client.Session} asks one thing at a time and waits; {@link org.g2kit.client.Synth}
 * stays connected, keeps a mirror of the instrument and publishes its changes.
 */
@NullMarked
package org.g2kit.client;

import org.jspecify.annotations.NullMarked;
