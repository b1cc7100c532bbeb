package org.g2kit.client;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** Collects a synth's events, and waits for them. */
final class Heard implements SynthListener {
    private final BlockingQueue<Map.Entry<SynthEvent, SynthState>> events = new LinkedBlockingQueue<>();
    SynthState state;

    @Override
    public void on(SynthEvent event, SynthState after) {
        events.add(Map.entry(event, after));
    }

    /** Skips to the next event of a type, and keeps the state that came with it. */
    <T extends SynthEvent> T next(Class<T> type) throws InterruptedException {
        while (true) {
            Map.Entry<SynthEvent, SynthState> next = events.poll(30, TimeUnit.SECONDS);
            assertThat(next).as("an event %s", type.getSimpleName()).isNotNull();
            if (type.isInstance(next.getKey())) {
                state = next.getValue();
                return type.cast(next.getKey());
            }
        }
    }

    <T extends SynthEvent> List<T> all(Class<T> type) {
        return events.stream()
                .map(Map.Entry::getKey)
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }
}
