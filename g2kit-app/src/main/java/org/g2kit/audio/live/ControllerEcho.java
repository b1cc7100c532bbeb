package org.g2kit.audio.live;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.g2kit.edit.Edit;
import org.g2kit.edit.EditException;
import org.g2kit.engine.Event;
import org.g2kit.model.Controller;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.virtual.VirtualG2;

/**
 * Shows in the virtual G2's patches what MIDI controllers have already done in the engine, so that knobs move on screen
 * and the values are saved.
 */
final class ControllerEcho {
    private static final int VARIATION = 70;
    private static final int MIDDLE = 64;

    private record Move(Slot slot, int cc, int value) {}

    private final VirtualG2 g2;
    private final Queue<Move> moves = new ConcurrentLinkedQueue<>();

    ControllerEcho(VirtualG2 g2) {
        this.g2 = g2;
    }

    /** It takes no lock. */
    void add(Slot slot, Event.ControlChange change) {
        if (change.controller() <= Controller.MAX_CC) {
            moves.add(new Move(slot, change.controller(), change.value()));
        }
    }

    /**
     * Of the moves of one controller in one variation only the last counts, but a button that was pressed and let go keeps
     * both.
     */
    void flush() {
        Map<Slot, Variation> selected = new EnumMap<>(Slot.class);
        Map<List<Object>, Runnable> last = new LinkedHashMap<>();
        while (!moves.isEmpty()) {
            Move move = moves.remove();
            Variation variation = selected.computeIfAbsent(
                    move.slot,
                    slot -> g2.performance().patch(slot).description().variation());
            putLast(last, List.of(move.slot, move.cc, move.value >= MIDDLE, variation), () -> turn(move, variation));
            if (move.cc == VARIATION) {
                Variation next = new Variation(move.value / 16);
                selected.put(move.slot, next);
                putLast(last, List.of(move.slot), () -> select(move.slot, next));
            }
        }
        last.values().forEach(Runnable::run);
    }

    private static void putLast(Map<List<Object>, Runnable> steps, List<Object> key, Runnable step) {
        steps.remove(key);
        steps.put(key, step);
    }

    private void select(Slot slot, Variation variation) {
        if (!g2.performance().patch(slot).description().variation().equals(variation)) {
            change(slot, new Edit.SelectVariation(variation));
        }
    }

    private void turn(Move move, Variation variation) {
        g2.panel().receiveController(move.slot, move.cc);
        Patch patch = g2.performance().patch(move.slot);
        for (Controller controller : patch.controllers()) {
            ParamRef param = controller.param();
            int value = patch.paramType(param)
                    .map(type -> move.value * (type.max() + 1) / 128)
                    .orElse(-1);
            if (controller.cc() == move.cc && value >= 0 && value != patch.value(param, variation)) {
                change(move.slot, new Edit.SetParam(param, value, variation));
            }
        }
    }

    private void change(Slot slot, Edit edit) {
        try {
            g2.panel().change(slot, edit);
        } catch (EditException gone) {
            // The module was deleted just now.
        }
    }
}
