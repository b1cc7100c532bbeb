package org.g2kit.engine;

import java.util.List;
import org.g2kit.catalog.ModuleType;

/**
 * What a module's panel shows, in the order of {@link ModuleType#leds} and {@link ModuleType#meters}.
 *
 * @param meters as a G2 reports them. A level has 0 to 12 in its low four bits, and for a second after an 11 or a 12 the
 *     bit 0x20 or 0x40. A group of LEDs has the number of the lit one, or the bits 0x3000 and a mask
 */
public record Lights(List<Boolean> leds, List<Integer> meters) {
    public Lights {
        leds = List.copyOf(leds);
        meters = List.copyOf(meters);
    }
}
