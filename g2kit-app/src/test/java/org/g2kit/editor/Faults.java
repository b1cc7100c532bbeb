package org.g2kit.editor;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Predicate;
import org.g2kit.protocol.Request;
import org.g2kit.protocol.RequestMessage;
import org.g2kit.virtual.Fault;

/** Choices of what goes wrong, for a virtual G2. */
public final class Faults {
    private Faults() {}

    /** For the next request that begins with such an item. Any other may be the listing of names in the background. */
    public static Function<RequestMessage, Fault> once(Fault fault, Predicate<Request> which) {
        AtomicBoolean due = new AtomicBoolean(true);
        return request -> which.test(request.items().get(0)) && due.getAndSet(false) ? fault : Fault.NONE;
    }
}
