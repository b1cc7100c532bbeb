package org.g2kit.audio;

import java.util.List;
import org.g2kit.model.Area;
import org.g2kit.model.Document;
import org.g2kit.model.Patch;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;

/** The likely reason why a render is silent. */
final class Silence {
    private Silence() {}

    static String explain(Document document, boolean hadInput) {
        List<Patch> playing = Slot.ALL.subList(0, document.patches().size()).stream()
                .filter(slot -> !(document instanceof Performance all)
                        || all.settings().slot(slot).enabled())
                .map(slot -> document.patches().get(slot.ordinal()))
                .toList();
        if (!hasCabled(playing, "2-Out", "4-Out")) {
            return "It is silent, because no cable leads to an Out module.";
        } else if (!hadInput && hasCabled(playing, "2-In", "4-In")) {
            return "It is silent. It has audio inputs, which --input feeds.";
        } else if (document instanceof Performance all
                && !all.settings().clockRunning()
                && hasCabled(playing, "ClkGen")) {
            return "It is silent. Its master clock is stopped; the tempo of a song in --play starts it.";
        }
        return "It is silent. It may need other notes, a controller or another variation; --probe shows where the signal ends.";
    }

    private static boolean hasCabled(List<Patch> patches, String... types) {
        return patches.stream()
                .flatMap(patch -> Area.PATCHABLE.stream().map(patch::area))
                .anyMatch(area -> area.modules().stream()
                        .filter(module -> List.of(types).contains(module.typeName()))
                        .anyMatch(module -> area.cables().stream().anyMatch(cable -> cable.touches(module.index()))));
    }
}
