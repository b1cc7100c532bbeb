package org.g2kit.client;

import java.io.IOException;
import java.util.function.Consumer;
import org.g2kit.protocol.Address;

/** A session with the helpers that keep the mirror true. It lasts until the link is lost. */
record ActiveSession(
        Session session,
        Mirror mirror,
        PendingReads pending,
        Follower follower,
        Refresher refresher,
        NameLists names,
        Consumer<Address> dropWaiting) {
    static ActiveSession start(Session session, Mirror mirror, Consumer<Address> dropWaiting) throws IOException {
        PendingReads pending = new PendingReads();
        Follower follower = new Follower(mirror, pending);
        session.channel().observe(follower::accept);
        Refresher refresher = new Refresher(session, mirror, pending, dropWaiting);
        try {
            refresher.start();
        } catch (IOException | RuntimeException | Error e) {
            mirror.disconnected(String.valueOf(e.getMessage()));
            session.channel().close(false);
            throw e;
        }
        NameLists names = new NameLists(session, mirror);
        names.restart();
        return new ActiveSession(session, mirror, pending, follower, refresher, names, dropWaiting);
    }

    Sender sender() {
        return new Sender(this);
    }
}
