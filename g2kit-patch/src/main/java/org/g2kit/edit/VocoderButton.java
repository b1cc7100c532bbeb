package org.g2kit.edit;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.g2kit.catalog.ModuleType;
import org.g2kit.model.Area;
import org.g2kit.model.Internal;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Variation;

/** The Vocoder's seven buttons, each of which routes all bands anew, whatever they held. */
@Internal
public enum VocoderButton {
    TWO_DOWN,
    ONE_DOWN,
    STRAIGHT,
    ONE_UP,
    TWO_UP,
    INVERT,
    RANDOM;

    private static final int BANDS = 16;
    private static final int OFF = 0;

    /** The values of Band1 to Band16. */
    public List<Integer> routing(RandomGenerator random) {
        return IntStream.rangeClosed(1, BANDS)
                .map(band -> switch (this) {
                    case TWO_DOWN -> band + 2;
                    case ONE_DOWN -> band + 1;
                    case STRAIGHT -> band;
                    case ONE_UP -> band - 1;
                    case TWO_UP -> band - 2;
                    case INVERT -> BANDS + 1 - band;
                    case RANDOM -> random.nextInt(BANDS + 1);
                })
                .mapToObj(source -> source < 1 || source > BANDS ? OFF : source)
                .toList();
    }

    /** Gives a Vocoder a {@link #routing}. */
    public static List<Edit> route(Patch patch, Area area, int index, List<Integer> routing, Variation variation) {
        PatchModule module = PanelButtons.owner(patch, area, index, "Vocoder");
        ModuleType type = module.type().orElseThrow();
        List<Integer> bands = IntStream.rangeClosed(1, BANDS)
                .mapToObj(band -> type.param("Band" + band))
                .toList();
        return PanelButtons.set(area, module, bands, routing, variation);
    }
}
