package org.g2kit.edit;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.g2kit.catalog.JackType;
import org.g2kit.model.CableColor;
import org.g2kit.model.Jack;
import org.g2kit.model.PatchArea;
import org.g2kit.model.PatchModule;

/** Which modules run at audio rate, and which colour each cable has. The synth leaves both to the editor. */
public final class Signals {
    private Signals() {}

    /** The modules that have a dynamic input fed at audio rate, starting from none being uprated. */
    public static Set<Integer> uprated(PatchArea area) {
        return settle(area, Set.of());
    }

    /**
     * Like {@link #uprated(PatchArea)}, but those of these modules stay uprated that feed each other at audio rate.
     * Clavia's editor leaves such loops behind, and they are part of how a patch sounds.
     */
    static Set<Integer> settle(PatchArea area, Set<Integer> held) {
        List<Net> nets = Net.all(area);
        Set<Integer> uprated = new HashSet<>(held);
        boolean grew = true;
        while (grew) {
            grew = uprated.addAll(fedFast(area, nets, uprated));
        }
        boolean shrank = !held.isEmpty();
        while (shrank) {
            shrank = uprated.retainAll(fedFast(area, nets, uprated));
        }
        return uprated;
    }

    private static Set<Integer> fedFast(PatchArea area, List<Net> nets, Set<Integer> uprated) {
        Set<Integer> fed = new HashSet<>();
        area.modules().stream()
                .filter(module -> module.uprated() && module.type().isEmpty())
                .forEach(module -> fed.add(module.index()));
        for (Net net : nets) {
            if (net.outputs().stream().anyMatch(output -> isFast(area, output, uprated))) {
                net.jacks().stream()
                        .filter(jack -> !jack.isOutput()
                                && area.jackType(jack).map(JackType::dynamic).orElse(false))
                        .forEach(jack -> fed.add(jack.module()));
            }
        }
        return fed;
    }

    private static boolean isFast(PatchArea area, Jack output, Set<Integer> uprated) {
        return area.jackType(output)
                .map(type -> isFast(type, uprated.contains(output.module())))
                .orElse(false);
    }

    private static boolean isFast(JackType type, boolean uprated) {
        return type.signal() == JackType.Signal.AUDIO || (type.dynamic() && uprated);
    }

    /** The modules whose flag is set. */
    static Set<Integer> flagged(PatchArea area) {
        return area.modules().stream()
                .filter(PatchModule::uprated)
                .map(PatchModule::index)
                .collect(Collectors.toCollection(HashSet::new));
    }

    /** The colour of a jack on a module that is uprated or not. */
    public static CableColor color(JackType jack, boolean uprated) {
        boolean fast = isFast(jack, uprated);
        if (jack.signal() == JackType.Signal.LOGIC) {
            return fast ? CableColor.ORANGE : CableColor.YELLOW;
        }
        return fast ? CableColor.RED : CableColor.BLUE;
    }

    /** The colour that a net's source gives its cables; white without one. */
    public static CableColor color(PatchArea area, Net net) {
        return net.source()
                .flatMap(source -> area.jackType(source)
                        .map(type -> color(
                                type, area.module(source.module()).orElseThrow().uprated())))
                .orElse(CableColor.WHITE);
    }

    /** The area with every flag and colour as the rules give them. */
    public static PatchArea resolved(PatchArea area) {
        Set<Integer> uprated = uprated(area);
        PatchArea flagged = area.mapModules(module -> module.withUprated(uprated.contains(module.index())));
        Map<Jack, CableColor> colors = colors(flagged);
        return flagged.withCables(area.cables().stream()
                .map(cable -> cable.withColor(colors.getOrDefault(cable.to(), cable.color())))
                .toList());
    }

    /** The colour of the signal at each jack that has a cable. */
    public static Map<Jack, CableColor> colors(PatchArea area) {
        Map<Jack, CableColor> colors = new HashMap<>();
        for (Net net : Net.all(area)) {
            CableColor color = color(area, net);
            net.jacks().forEach(jack -> colors.put(jack, color));
        }
        return colors;
    }
}
