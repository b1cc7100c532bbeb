package org.g2kit.client;

import java.io.IOException;
import java.util.function.Consumer;
import org.g2kit.protocol.Address;

/** The parts that last as long as one connection. */
record Live(
        Session session,
        Mirror mirror,
        Chores chores,
        Follower follower,
        Refresher refresher,
        NameLists names,
        Consumer<Address> dropWaiting) {
    static Live start(Session session, Mirror mirror, Consumer<Address> dropWaiting) throws IOException {
        Chores chores = new Chores();
        Follower follower = new Follower(mirror, chores);
        session.connection().observe(follower::accept);
        Refresher refresher = new Refresher(session, mirror, chores, dropWaiting);
        try {
            refresher.start();
        } catch (IOException | RuntimeException | Error e) {
            mirror.disconnected(String.valueOf(e.getMessage()));
            session.connection().close(false);
            throw e;
        }
        NameLists names = new NameLists(session, mirror);
        names.restart();
        return new Live(session, mirror, chores, follower, refresher, names, dropWaiting);
    }

    Sender sender() {
        return new Sender(this);
    }
}
