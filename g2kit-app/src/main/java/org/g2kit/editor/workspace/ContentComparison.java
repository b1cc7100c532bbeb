package org.g2kit.editor.workspace;

import java.util.IdentityHashMap;
import org.g2kit.model.Description;
import org.g2kit.model.Patch;
import org.g2kit.model.Performance;
import org.g2kit.model.PerformanceSettings;
import org.g2kit.model.Slot;
import org.g2kit.model.SlotSettings;

/** Compares patches and performances, but for what is merely on show: the variation, the focus, the splitter and cable colours. */
final class ContentComparison {
    private static final int MAX_REMEMBERED = 32;

    /** The same few patches are compared after every edit, and bringing one into its plain form takes a while. */
    private static final IdentityHashMap<Patch, Patch> PLAIN_FORMS = new IdentityHashMap<>();

    private ContentComparison() {}

    static boolean same(Patch one, Patch other) {
        return one.equals(other) || plainForm(one).equals(plainForm(other));
    }

    private static synchronized Patch plainForm(Patch patch) {
        if (PLAIN_FORMS.size() > MAX_REMEMBERED) {
            PLAIN_FORMS.clear();
        }
        return PLAIN_FORMS.computeIfAbsent(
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
