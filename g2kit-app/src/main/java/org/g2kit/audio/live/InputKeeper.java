package org.g2kit.audio.live;

import java.io.IOException;
import java.util.List;
import org.g2kit.engine.LiveEngine;
import org.g2kit.support.Problems;
import org.jspecify.annotations.Nullable;

/** Keeps the wanted audio input open, and plugged into the engine. It belongs to one thread. */
final class InputKeeper {
    private final SoundDevices devices;
    private @Nullable LineIn line;
    private List<?> openedFor = List.of();
    private @Nullable LiveEngine fed;
    private volatile String problem = "";

    InputKeeper(SoundDevices devices) {
        this.devices = devices;
    }

    /** A sentence, or nothing. Any thread may ask. */
    String problem() {
        return problem;
    }

    /** To be called after each change, and about once a second. Without an engine or a name, nothing is open. */
    void check(@Nullable LiveEngine engine, @Nullable String name, int outputBuffer) {
        List<?> wanted = engine == null || name == null ? List.of() : List.of(engine, name, outputBuffer);
        if (line != null && fed != null && (line.isLost() || !wanted.equals(openedFor))) {
            fed.setInput(null);
            line.close();
            line = null;
            fed = null;
        }
        if (engine == null || name == null) {
            problem = "";
        } else if (line == null) {
            try {
                line = new LineIn(devices.openInput(name), outputBuffer);
                engine.setInput(line);
                fed = engine;
                openedFor = wanted;
                problem = "";
            } catch (IOException e) {
                problem = Problems.sentence(e);
            }
        }
    }
}
