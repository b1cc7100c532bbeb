package org.g2kit.editor;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.g2kit.link.Connector;
import org.g2kit.support.Home;
import org.g2kit.virtual.VirtualG2;

/**
 * What the editor runs on.
 *
 * @param real the G2s that are attached now, by a name that stays while they stay at their port
 * @param virtual opens the user's virtual G2, when it is first needed; its owner closes it
 * @param wrap goes around every connection, to record it
 * @param startWith the number of the G2 to use, or -1 for the virtual one even if a real one is there
 * @param poll how often to look for a G2
 * @param host the address to listen on
 * @param port 0 for any that is free
 */
public record Setup(
        Home home,
        Source<Map<String, Connector>> real,
        Source<VirtualG2> virtual,
        UnaryOperator<Connector> wrap,
        int startWith,
        Duration poll,
        Duration patience,
        String host,
        int port) {
    /** A supplier that may fail. */
    @FunctionalInterface
    public interface Source<T> {
        T get() throws IOException;
    }
}
