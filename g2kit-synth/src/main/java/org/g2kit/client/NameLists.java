package org.g2kit.client;

import java.io.IOException;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.Optional;
import org.g2kit.device.SynthException;
import org.g2kit.device.SynthException.Reason;
import org.g2kit.model.Kind;
import org.g2kit.protocol.Request.ListNames;
import org.jspecify.annotations.Nullable;

/** Reads the names in the banks into the mirror, a page at a time, so that other requests can come between. */
final class NameLists {
    private static final Logger LOG = System.getLogger(NameLists.class.getName());
    private static final int TRIES = 3;

    private final Session session;
    private final Mirror mirror;
    private @Nullable ListNames nextPage;
    private int failures;

    NameLists(Session session, Mirror mirror) {
        this.session = session;
        this.mirror = mirror;
    }

    void restart() {
        mirror.namesComplete(false);
        nextPage = new ListNames(Kind.PATCH, 0, 0);
    }

    /** Reads one page of names; false if all have been read. */
    boolean readMore() throws IOException {
        ListNames from = nextPage;
        if (from == null) {
            return false;
        }
        Optional<ListNames> next;
        try {
            next = session.memory().page(from).next();
        } catch (SynthException e) {
            if (e.reason() == Reason.UNREADABLE) {
                LOG.log(
                        Level.WARNING,
                        "The rest of the names in " + from.kind().word() + " bank " + (from.bankIndex() + 1)
                                + " cannot be read.",
                        e);
                next = Optional.of(new ListNames(from.kind(), from.bankIndex() + 1, 0))
                        .filter(bank -> bank.bankIndex() < from.kind().banks());
            } else if (e.reason() == Reason.DISCONNECTED || ++failures >= TRIES) {
                throw e;
            } else {
                // One late reply is no reason to give up the link.
                return true;
            }
        }
        failures = 0;
        nextPage = next.orElse(from.kind() == Kind.PATCH ? new ListNames(Kind.PERFORMANCE, 0, 0) : null);

        if (nextPage == null) {
            mirror.namesComplete(true);
        }
        return true;
    }
}
