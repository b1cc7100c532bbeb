package org.g2kit.client;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.function.Function;
import org.g2kit.model.Internal;
import org.jspecify.annotations.Nullable;

/**
 * Merges the moves of knobs and sliders that have piled up in a queue. Only the last position of each control matters,
 * and sending the others would make it lag behind the hand.
 */
@Internal
public final class Moves {
    private Moves() {}

    /**
     * Removes the head of a queue and, if that is a move, all moves that directly follow it.
     *
     * @param controlOf gives a value that is equal for the moves of one control, and null for whatever is no move
     * @return a list for each control, oldest first, in the order of their last moves; nothing if the queue is empty
     */
    public static <T> List<List<T>> takeNext(Queue<T> waiting, Function<T, @Nullable Object> controlOf) {
        Map<Object, List<T>> byControl = new LinkedHashMap<>();
        while (!waiting.isEmpty()) {
            Object control = controlOf.apply(waiting.element());
            if (control == null) {
                return byControl.isEmpty() ? List.of(List.of(waiting.remove())) : List.copyOf(byControl.values());
            }
            List<T> moves = Objects.requireNonNullElseGet(byControl.remove(control), ArrayList::new);
            moves.add(waiting.remove());
            byControl.put(control, moves);
        }
        return List.copyOf(byControl.values());
    }
}
