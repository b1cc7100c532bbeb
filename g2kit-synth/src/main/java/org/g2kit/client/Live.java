package org.g2kit.client;

import java.io.IOException;
import java.util.function.Consumer;
import org.g2kit.protocol.Address;

/** The parts that last as long as one connection. */
record Live(Session session, Refresher refresher, Sender sender) {
    static Live start(Session session, Mirror mirror, Consumer<Address> dropWaiting) throws IOException {
        Chores chores = new Chores();
        session.connection().observe(new Follower(mirror, chores)::accept);
        Live live = new Live(
                session,
                new Refresher(session, mirror, chores, dropWaiting),
                new Sender(session, mirror, chores, dropWaiting));
        try {
            live.refresher.start();
            return live;
        } catch (IOException | RuntimeException e) {
            session.connection().close(false);
            throw e;
        }
    }
}
