package org.g2kit.support;

import java.util.concurrent.ThreadFactory;

/** Our threads are daemons, so that one which hangs in a file or a device cannot keep the program from ending. */
public final class Threads {
    private Threads() {}

    public static ThreadFactory named(String name) {
        return task -> {
            Thread created = new Thread(task, name);
            created.setDaemon(true);
            return created;
        };
    }
}
