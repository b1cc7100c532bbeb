package org.g2kit.editor.intents;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.g2kit.catalog.ParamType;
import org.g2kit.edit.Edit;
import org.g2kit.edit.EditException;
import org.g2kit.edit.Steps;
import org.g2kit.edit.Words;
import org.g2kit.editor.api.ValueIntent.PressButton;
import org.g2kit.editor.workspace.Workspace;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.protocol.Address;

/** Momentary params, which are 1 while they are held. That is no step of undo. */
final class PushButtons {
    private record Button(Slot slot, ParamRef param) {}

    private final Workspace workspace;

    /** Another variation may be selected before a button is let go. */
    private final Map<Button, Variation> heldIn = new HashMap<>();

    PushButtons(Workspace workspace) {
        this.workspace = workspace;
    }

    static boolean isOne(Patch patch, ParamRef param) {
        return patch.paramType(param)
                .filter(type -> type.control() == ParamType.Control.MOMENTARY)
                .isPresent();
    }

    void press(PressButton in) throws IOException {
        Patch patch = workspace.patch(in.slot());
        if (!patch.has(in.param())) {
            throw new EditException(Words.noSuchParam(patch, in.param()));
        } else if (!isOne(patch, in.param())) {
            throw new EditException(Words.param(patch, in.param()) + " is not a push button.");
        }
        Button button = new Button(in.slot(), in.param());
        Variation selected = patch.description().variation();
        if (!in.down()) {
            Variation variation = Objects.requireNonNullElse(heldIn.remove(button), selected);
            if (patch.value(in.param(), variation) != 0) {
                send(button, 0, variation);
            }
        } else if (Steps.isButton(patch, in.param())) {
            // The synth rewrites the steps, and undo has to bring those back. The button is up again within that step,
            // or redo would press it. How a G2 reports the steps is not known, so the slot is read.
            workspace.stepBySynth(Words.param(patch, in.param()), Address.of(in.slot()), () -> {
                send(button, 1, selected);
                send(button, 0, selected);
                workspace.refresh(Address.of(in.slot()));
            });
        } else {
            heldIn.put(button, selected);
            send(button, 1, selected);
        }
    }

    private void send(Button button, int value, Variation variation) throws IOException {
        workspace.send(button.slot(), patch -> List.of(new Edit.SetParam(button.param(), value, variation)));
    }
}
