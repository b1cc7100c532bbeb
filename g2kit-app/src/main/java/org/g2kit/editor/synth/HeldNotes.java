package org.g2kit.editor.synth;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.BiConsumer;
import org.g2kit.client.Synth;

/** The keys that the tabs hold down on one synth. Notes go straight to it, and do not wait for the editor's thread. */
public final class HeldNotes {
    private final Synth synth;
    private final Map<Integer, Set<Object>> holders = new HashMap<>();

    private BiConsumer<Integer, Boolean> listener = (note, on) -> {};

    HeldNotes(Synth synth) {
        this.synth = synth;
    }

    /** Has an engine hear each note ahead of the synth, and at once those that are down. */
    public synchronized void listen(BiConsumer<Integer, Boolean> engine) {
        listener = engine;
        holders.forEach((note, holding) -> {
            if (!holding.isEmpty()) {
                engine.accept(note, true);
            }
        });
    }

    /** A note sounds until all who hold it have let go. */
    public synchronized CompletableFuture<?> play(Object holder, int note, boolean on) {
        Set<Object> holding = holders.computeIfAbsent(note, any -> new HashSet<>());
        boolean changesSound =
                on ? holding.add(holder) && holding.size() == 1 : holding.remove(holder) && holding.isEmpty();
        if (changesSound) {
            listener.accept(note, on);
        }
        return changesSound
                ? synth.run(session -> session.playNote(note, on))
                : CompletableFuture.completedFuture(true);
    }

    public synchronized CompletableFuture<?> release(Object holder) {
        return CompletableFuture.allOf(
                holders.keySet().stream().map(note -> play(holder, note, false)).toArray(CompletableFuture<?>[]::new));
    }

    public synchronized void releaseAll() {
        for (Object holder : holders.values().stream().flatMap(Set::stream).toList()) {
            // This fails only if the link is lost, and then nothing more can be done.
            Future<?> unused = release(holder);
        }
    }
}
