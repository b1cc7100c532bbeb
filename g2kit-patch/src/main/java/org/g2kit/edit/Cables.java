package org.g2kit.edit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.g2kit.edit.Edit.RecolorCable;
import org.g2kit.model.Area;
import org.g2kit.model.Cable;
import org.g2kit.model.CableColor;
import org.g2kit.model.Jack;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchArea;
import org.g2kit.model.PatchModule;

/** Gestures on cables. Each ends with the changes of uprate and colour that it causes. */
public final class Cables {
    private Cables() {}

    /** Joins an output and an input, or two inputs, in either order. */
    public static List<Edit> connect(Patch patch, Area area, Jack one, Jack other) {
        EditException.require(
                !Net.at(patch.area(area), one).jacks().contains(other), "These jacks are already connected.");
        return new Draft(patch).plug(area, one, other).withSignals(area);
    }

    /** The jacks that {@link #connect} would join to this one. */
    public static List<Jack> targets(PatchArea area, Jack jack) {
        Net own = Net.at(area, jack);
        Set<Jack> barred = new HashSet<>(own.jacks());
        boolean hasSource = own.source().isPresent();
        if (hasSource) {
            Net.all(area).stream().filter(net -> net.source().isPresent()).forEach(net -> barred.addAll(net.jacks()));
        }
        List<Jack> jacks = jacks(area);
        jacks.removeIf(each -> barred.contains(each) || (hasSource && each.isOutput()));
        return jacks;
    }

    /** Every jack of the modules whose type is known. */
    static List<Jack> jacks(PatchArea area) {
        List<Jack> jacks = new ArrayList<>();
        for (PatchModule module : area.modules()) {
            module.type().ifPresent(type -> {
                IntStream.range(0, type.inputs().size())
                        .forEach(number -> jacks.add(Jack.input(module.index(), number)));
                IntStream.range(0, type.outputs().size())
                        .forEach(number -> jacks.add(Jack.output(module.index(), number)));
            });
        }
        return jacks;
    }

    /** Removes the one cable between two jacks. */
    public static List<Edit> remove(Patch patch, Area area, Jack one, Jack other) {
        Cable cable = patch.area(area)
                .cable(one, other)
                .orElseThrow(() -> new EditException("There is no cable between these jacks."));
        return new Draft(patch).unplug(area, cable).withSignals(area);
    }

    /** Takes a jack out of its chain and joins its neighbours. */
    public static List<Edit> disconnect(Patch patch, Area area, Jack jack) {
        Draft draft = new Draft(patch);
        bypass(draft, area, jack);
        return draft.withSignals(area);
    }

    static void bypass(Draft draft, Area area, Jack jack) {
        Net net = Net.at(draft.patch().area(area), jack);
        List<Jack> neighbours = unplugAll(draft, area, jack);
        if (!neighbours.isEmpty()) {
            Jack hub = net.feeding(jack).map(cable -> cable.otherEnd(jack)).orElse(neighbours.get(0));
            // A file may have several outputs on one net; no new cable may repeat that.
            neighbours.stream()
                    .filter(other -> canJoin(draft.patch().area(area), hub, other))
                    .forEach(other -> draft.plug(area, hub, other));
        }
    }

    private static boolean canJoin(PatchArea area, Jack one, Jack other) {
        Net net = Net.at(area, one);
        return area.jackType(one).isPresent()
                && area.jackType(other).isPresent()
                && !net.jacks().contains(other)
                && net.outputs().size() + Net.at(area, other).outputs().size() <= 1;
    }

    /** Returns the jacks at the other ends. */
    static List<Jack> unplugAll(Draft draft, Area area, Jack jack) {
        List<Cable> cables = draft.patch().area(area).cables().stream()
                .filter(cable -> cable.touches(jack))
                .toList();
        cables.forEach(cable -> draft.unplug(area, cable));
        return cables.stream().map(cable -> cable.otherEnd(jack)).toList();
    }

    /** Cuts the link that feeds a jack, or every link of an output. What lies beyond stays linked and turns white. */
    public static List<Edit> breakAt(Patch patch, Area area, Jack jack) {
        if (jack.isOutput()) {
            return pullOut(patch, area, jack);
        }
        Draft draft = new Draft(patch);
        Net.at(patch.area(area), jack).feeding(jack).ifPresent(cable -> draft.unplug(area, cable));
        return draft.withSignals(area);
    }

    /** Removes every cable that ends in a jack. */
    public static List<Edit> pullOut(Patch patch, Area area, Jack jack) {
        Draft draft = new Draft(patch);
        unplugAll(draft, area, jack);
        return draft.withSignals(area);
    }

    /** Moves every plug in one jack to another. */
    public static List<Edit> reroute(Patch patch, Area area, Jack from, Jack to) {
        Draft draft = new Draft(patch);
        plugAll(draft, area, unplugAll(draft, area, from), to);
        return from.equals(to) ? List.of() : draft.withSignals(area);
    }

    /** Joins each of some jacks to one, unless they are joined already. */
    static void plugAll(Draft draft, Area area, List<Jack> ends, Jack to) {
        for (Jack end : ends) {
            if (!Net.at(draft.patch().area(area), end).jacks().contains(to)) {
                draft.plug(area, end, to);
            }
        }
    }

    /** Removes the branch that a jack is on; at an output, all its branches. */
    public static List<Edit> deleteBranch(Patch patch, Area area, Jack jack) {
        Draft draft = new Draft(patch);
        branch(patch.area(area), jack).forEach(cable -> draft.unplug(area, cable));
        return draft.withSignals(area);
    }

    /** Colours the branch that a jack is on; at an output, all its branches. */
    public static List<Edit> recolor(Patch patch, Area area, Jack jack, CableColor color) {
        Draft draft = new Draft(patch);
        branch(patch.area(area), jack).stream()
                .filter(cable -> cable.color() != color)
                .forEach(cable -> draft.add(new RecolorCable(area, cable.withColor(color))));
        return draft.edits();
    }

    private static List<Cable> branch(PatchArea area, Jack jack) {
        Net net = Net.at(area, jack);
        if (jack.isOutput()) {
            return net.cables();
        }
        List<Jack> inputs = Net.at(
                        area.withCables(net.cables().stream()
                                .filter(cable -> !cable.from().isOutput())
                                .toList()),
                        jack)
                .jacks();
        return net.cables().stream()
                .filter(cable -> inputs.contains(cable.to()))
                .toList();
    }

    /** Removes all chains that have no source, and the cables of a damaged file that end at no jack. */
    public static List<Edit> deleteUnused(Patch patch, Area area) {
        Draft draft = new Draft(patch);
        PatchArea content = patch.area(area);
        content.cables().stream()
                .filter(cable -> isMissing(content, cable.from()) || isMissing(content, cable.to()))
                .forEach(cable -> draft.unplug(area, cable));
        Net.all(draft.patch().area(area)).stream()
                .filter(net -> net.source().isEmpty())
                .flatMap(net -> net.cables().stream())
                .forEach(cable -> draft.unplug(area, cable));
        return draft.withSignals(area);
    }

    /** The jacks that {@link #reroute} would move the plugs of this one to. */
    public static List<Jack> rerouteTargets(PatchArea area, Jack jack) {
        PatchArea without = without(area, jack);
        List<Jack> ends = neighbours(area, jack);
        List<Jack> jacks = new ArrayList<>(ends.isEmpty() ? List.of() : targets(without, ends.get(0)));
        ends.forEach(end -> jacks.retainAll(new HashSet<>(targets(without, end))));
        return jacks;
    }

    /** The area without the cables that end in a jack. */
    static PatchArea without(PatchArea area, Jack jack) {
        return area.withCables(
                area.cables().stream().filter(cable -> !cable.touches(jack)).toList());
    }

    static List<Jack> neighbours(PatchArea area, Jack jack) {
        return area.cables().stream()
                .filter(cable -> cable.touches(jack))
                .map(cable -> cable.otherEnd(jack))
                .toList();
    }

    /** A module of an unknown type may have any jack. */
    static boolean isMissing(PatchArea area, Jack jack) {
        return area.jackType(jack).isEmpty()
                && area.module(jack.module())
                        .filter(module -> module.type().isEmpty())
                        .isEmpty();
    }
}
