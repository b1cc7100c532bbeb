package org.g2kit.editor;

import java.util.IdentityHashMap;
import org.g2kit.model.Description;
import org.g2kit.model.Patch;
import org.g2kit.model.Performance;
import org.g2kit.model.PerformanceSettings;
import org.g2kit.model.Slot;
import org.g2kit.model.SlotSettings;

/** What of a patch or performance counts as work. Which variation, slot or cable colours are on show does not. */
final class Essence {
    private final IdentityHashMap<Patch, Patch> recent = new IdentityHashMap<>();

    boolean same(Patch one, Patch other) {
        return one.equals(other) || of(one).equals(of(other));
    }

    private Patch of(Patch patch) {
        if (recent.size() > 32) {
            recent.clear();
        }
        return recent.computeIfAbsent(
                patch, any -> withViewOf(patch, Description.DEFAULT).normalized());
    }

    /** Compares all but the four patches. */
    static boolean sameOutline(Performance one, Performance other) {
        return one.name().equals(other.name())
                && one.globalKnobs().equals(other.globalKnobs())
                && withViewOf(one.settings(), other.settings()).equals(other.settings());
    }

    static Performance withViewOf(Performance performance, Performance view) {
        return performance
                .withSettings(withViewOf(performance.settings(), view.settings()))
                .withPatches(Slot.ALL.stream()
                        .map(slot -> withViewOf(
                                performance.patch(slot), view.patch(slot).description()))
                        .toList());
    }

    private static Patch withViewOf(Patch patch, Description view) {
        return patch.withDescription(
                patch.description().withVariation(view.variation()).withView(view.splitter(), view.visibleCables()));
    }

    private static PerformanceSettings withViewOf(PerformanceSettings settings, PerformanceSettings view) {
        return view.withKeyRanges(settings.keyRanges())
                .withClock(settings.tempo(), view.clockRunning())
                .mapSlots((slot, shown) -> {
                    SlotSettings own = settings.slot(slot);
                    return shown.withPlay(own.enabled(), own.keyboard(), own.hold())
                            .withRange(own.lowNote(), own.highNote());
                });
    }
}
