package org.g2kit.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.g2kit.edit.Edit.AddCable;
import org.g2kit.edit.Edit.DeleteCable;
import org.g2kit.edit.Edit.RecolorCable;
import org.g2kit.edit.Edit.SetUprate;
import org.g2kit.model.Area;
import org.g2kit.model.Cable;
import org.g2kit.model.CableColor;
import org.g2kit.model.Jack;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchArea;
import org.g2kit.model.PatchModule;

/** A gesture in the making: its edits so far, and the patch that they give. */
final class Draft {
    private final Patch start;
    private final List<Edit> edits = new ArrayList<>();
    private Patch patch;

    Draft(Patch start) {
        this.start = start;
        patch = start;
    }

    Patch patch() {
        return patch;
    }

    Draft add(Edit edit) {
        patch = Edits.step(patch, edit);
        edits.add(edit);
        return this;
    }

    Draft addAll(List<? extends Edit> more) {
        more.forEach(this::add);
        return this;
    }

    Draft unplug(Area area, Cable cable) {
        return add(new DeleteCable(area, cable.from(), cable.to()));
    }

    /** Adds a cable, whose colour {@link #withSignals} puts right. */
    Draft plug(Area area, Jack one, Jack other) {
        EditException.require(
                !one.isOutput() || !other.isOutput(), "Two outputs cannot be joined. Use a mixer to combine signals.");
        AddCable edit = new AddCable(
                area,
                other.isOutput() ? new Cable(other, one, CableColor.WHITE) : new Cable(one, other, CableColor.WHITE));
        add(edit);
        EditRules.checkSources(patch, edit);
        return this;
    }

    List<Edit> edits() {
        return List.copyOf(edits);
    }

    /** The edits, followed by the changes of uprate and colour that they cause. */
    List<Edit> withSignals(Area area) {
        PatchArea before = start.area(area);
        Set<Integer> held = Signals.flagged(before);
        held.removeAll(Signals.uprated(before));
        Set<Integer> uprated = Signals.settle(patch.area(area), held);
        for (PatchModule module : patch.area(area).modulesByIndex()) {
            if (module.uprated() != uprated.contains(module.index())) {
                add(new SetUprate(area, module.index(), !module.uprated()));
            }
        }
        Map<Jack, CableColor> old = Signals.colors(before);
        Map<Jack, CableColor> now = Signals.colors(patch.area(area));
        for (Cable cable : patch.area(area).cables()) {
            Cable colored = cable.withColor(now.getOrDefault(cable.to(), CableColor.WHITE));
            int added = edits.lastIndexOf(new AddCable(area, cable));
            if (added >= 0) {
                edits.set(added, new AddCable(area, colored));
            } else if (colored.color() != cable.color() && colored.color() != old.get(cable.to())) {
                edits.add(new RecolorCable(area, colored));
            }
        }
        return edits();
    }
}
