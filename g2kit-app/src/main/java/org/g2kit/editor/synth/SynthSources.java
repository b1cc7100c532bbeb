package org.g2kit.editor.synth;

import java.time.Duration;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.g2kit.editor.loop.Computation;
import org.g2kit.link.Connector;
import org.g2kit.virtual.VirtualG2;

/**
 * Where the editor's synths come from.
 *
 * @param real the G2s that are attached now, by a name that stays while they stay at their port
 * @param virtual opens the user's virtual G2, when it is first needed; its owner closes it
 * @param wrap goes around every connection, to record it
 * @param startWith the number of the G2 to use, or -1 for the virtual one even if a real one is there
 * @param poll how often to look for a G2
 * @param patience how long to wait for each reply
 */
public record SynthSources(
        Computation<Map<String, Connector>> real,
        Computation<VirtualG2> virtual,
        UnaryOperator<Connector> wrap,
        int startWith,
        Duration poll,
        Duration patience) {}
