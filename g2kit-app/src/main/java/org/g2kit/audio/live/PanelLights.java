package org.g2kit.audio.live;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.g2kit.catalog.ModuleType;
import org.g2kit.engine.Lights;
import org.g2kit.engine.LiveEngine;
import org.g2kit.model.Area;
import org.g2kit.model.Bytes;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.protocol.Report;
import org.g2kit.virtual.Observer;
import org.g2kit.virtual.VirtualG2;
import org.jspecify.annotations.Nullable;

/** Sends the engine's LEDs and meters down the virtual G2's stream, numbered as a G2 numbers them. */
final class PanelLights {
    /** Lights that stand still are sent again after so many looks, for a client that has just begun to show them. */
    private static final int LOOKS_PER_REPEAT = 10;

    /** The entry of a group of LEDs that is dark. */
    private static final int NONE_LIT = 0x3000;

    private final VirtualG2 g2;
    private final Map<Slot, Bytes> sentLeds = new EnumMap<>(Slot.class);
    private final Map<Slot, Bytes> sentMeters = new EnumMap<>(Slot.class);
    private int looks;

    PanelLights(VirtualG2 g2) {
        this.g2 = g2;
    }

    /** Without an engine, all go dark. */
    void show(Performance performance, @Nullable LiveEngine engine) {
        if (++looks % LOOKS_PER_REPEAT == 0) {
            sentLeds.clear();
            sentMeters.clear();
        }
        for (Slot slot : Observer.isWatched(g2) ? Slot.ALL : List.<Slot>of()) {
            show(slot, performance.patch(slot), engine);
        }
    }

    private void show(Slot slot, Patch patch, @Nullable LiveEngine engine) {
        byte[] leds = new byte[Report.Leds.SIZE];
        byte[] meters = new byte[Report.Meters.SIZE];
        int ledCount = 0;
        int meterCount = 0;
        for (Area area : Area.PATCHABLE) {
            for (PatchModule module : patch.area(area).modulesByIndex()) {
                ModuleType type = module.type().orElse(null);
                if (type == null || (type.leds().isEmpty() && type.meters().isEmpty())) {
                    continue;
                }
                Lights lights = engine == null ? new Lights(List.of(), List.of()) : engine.lights(slot, area, module);
                for (int i = 0, at = ledCount; i < lights.leds().size() && at < 4 * leds.length; i++, at++) {
                    leds[at / 4] |= (byte) (lights.leds().get(i) ? 1 << (2 * (at % 4)) : 0);
                }
                for (int i = 0, at = 2 * meterCount; i < type.meters().size() && at < meters.length; i++, at += 2) {
                    int entry = i < lights.meters().size()
                            ? lights.meters().get(i)
                            : type.meters().get(i).ledCount() > 0 ? NONE_LIT : 0;
                    meters[at] = (byte) entry;
                    meters[at + 1] = (byte) (entry >> 8);
                }
                ledCount += type.leds().size();
                meterCount += type.meters().size();
            }
        }
        if (ledCount > 0 && !Bytes.of(leds).equals(sentLeds.put(slot, Bytes.of(leds)))) {
            g2.panel().leds(slot, Bytes.of(leds));
        }
        if (meterCount > 0 && !Bytes.of(meters).equals(sentMeters.put(slot, Bytes.of(meters)))) {
            g2.panel().meters(slot, Bytes.of(meters));
        }
    }
}
