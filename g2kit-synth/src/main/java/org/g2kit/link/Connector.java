package org.g2kit.link;

import java.io.IOException;

/** Opens a link to one synth, and again after it has been lost. */
@FunctionalInterface
public interface Connector {
    /** Throws {@link org.g2kit.device.SynthException} with the reason if the synth cannot be had now. */
    Link open() throws IOException;
}
