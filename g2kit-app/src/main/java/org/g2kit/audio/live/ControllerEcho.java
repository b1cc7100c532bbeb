package org.g2kit.audio.live;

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

    /** Of the moves of one controller only the last counts, but a button that was pressed and let go keeps both. */
    void flush() {
        Map<List<Object>, Move> last = new LinkedHashMap<>();
        for (Move move = moves.poll(); move != null; move = moves.poll()) {
            List<Object> key = List.of(move.slot, move.cc, move.value >= MIDDLE);
            last.remove(key);
            last.put(key, move);
        }
        last.values().forEach(this::show);
    }

    private void show(Move move) {
        g2.panel().receiveController(move.slot, move.cc);
        Patch patch = g2.performance().patch(move.slot);
        Variation variation = patch.description().variation();
        try {
            if (move.cc == VARIATION && move.value / 16 != variation.index()) {
                g2.panel().change(move.slot, new Edit.SelectVariation(new Variation(move.value / 16)));
            }
            for (Controller controller : patch.controllers()) {
                ParamRef param = controller.param();
                int value = patch.paramType(param)
                        .map(type -> move.value * (type.max() + 1) / 128)
                        .orElse(-1);
                if (controller.cc() == move.cc && value >= 0 && value != patch.value(param, variation)) {
                    g2.panel().change(move.slot, new Edit.SetParam(param, value, variation));
                }
            }
        } catch (EditException gone) {
            // The module was deleted just now.
        }
    }
}
