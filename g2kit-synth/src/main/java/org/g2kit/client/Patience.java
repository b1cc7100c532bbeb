package org.g2kit.client;

import java.time.Duration;
import org.g2kit.protocol.Request;
import org.g2kit.protocol.Request.Clear;
import org.g2kit.protocol.Request.ClearRange;
import org.g2kit.protocol.Request.Store;
import org.g2kit.protocol.Request.WriteLocation;
import org.g2kit.protocol.RequestMessage;

/**
 * How long each kind of request waits for its reply, and what to say if none comes.
 *
 * @param usual for queries, edits, loads and uploads; the other times are multiples of it
 */
record Patience(Duration usual) {
    static boolean writesFlash(RequestMessage request) {
        Request first = request.items().get(0);
        return first instanceof Store
                || first instanceof Clear
                || first instanceof ClearRange
                || first instanceof WriteLocation;
    }

    Duration of(RequestMessage request) {
        // Init is the one request that is sent again.
        return request.equals(RequestMessage.INIT)
                ? usual.dividedBy(2)
                : writesFlash(request) ? usual.multipliedBy(4) : usual;
    }

    /** For a reply that has probably been lost already. */
    Duration brief() {
        return usual.dividedBy(5);
    }

    /** Switching a G2 off while it writes its flash memory could cost all that is stored there. */
    static String advice(boolean mayBeWritingFlash) {
        return mayBeWritingFlash
                ? "It may still be writing to its memory, so leave it switched on. Try again in a few minutes."
                : "If it may be storing something, let it finish. If it stays silent for minutes, switch it off and on again.";
    }
}
