package org.g2kit.device;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.g2kit.catalog.ModuleType;
import org.g2kit.model.Area;
import org.g2kit.model.Bytes;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchModule;

/**
 * The state of one LED, meter or LED group of a module.
 *
 * @param number its place among the {@code leds} or the {@code meters} of the module's type
 * @param raw as the synth sent it
 */
public record Light(Area area, int module, Kind kind, int number, int raw) {
    private static final int MASK_FOLLOWS = 0x3000;
    private static final int CLIPPING = 0x40;

    /** What shows it. */
    public enum Kind {
        LED,
        METER,
        GROUP
    }

    /** The single LEDs of a report, which carries no addresses: it counts through the patch. */
    public static List<Light> leds(Patch patch, int first, Bytes data) {
        return resolve(
                patch,
                first,
                data.size() * 4,
                type -> type.leds().stream().map(name -> Kind.LED).toList(),
                i -> (data.get(i / 4) >> 2 * (i % 4)) & 3);
    }

    /** The meters and LED groups of a report. */
    public static List<Light> meters(Patch patch, int first, Bytes data) {
        return resolve(
                patch,
                first,
                data.size() / 2,
                type -> type.meters().stream()
                        .map(meter -> meter.ledCount() == 0 ? Kind.METER : Kind.GROUP)
                        .toList(),
                i -> data.get(2 * i) | data.get(2 * i + 1) << 8);
    }

    private static List<Light> resolve(
            Patch patch, int first, int count, Function<ModuleType, List<Kind>> entries, IntUnaryOperator value) {
        List<Light> lights = new ArrayList<>();
        int position = -first;
        for (Area area : Area.PATCHABLE) {
            for (PatchModule module : patch.area(area).modulesByIndex()) {
                List<Kind> kinds = module.type().map(entries).orElse(List.of());
                for (int number = 0; number < kinds.size(); number++, position++) {
                    if (position >= 0 && position < count) {
                        lights.add(
                                new Light(area, module.index(), kinds.get(number), number, value.applyAsInt(position)));
                    }
                }
            }
        }
        return lights;
    }

    /** Of a meter: from 0, with 11 the highest seen. */
    public int level() {
        return raw & 0x0F;
    }

    public boolean isClipping() {
        return kind == Kind.METER && (raw & CLIPPING) != 0;
    }

    /** Of an LED or a group: a bit for each LED that is lit. Bits beyond the group's size mean nothing. */
    public int lit() {
        if (kind != Kind.GROUP) {
            return raw == 0 ? 0 : 1;
        }
        return (raw & MASK_FOLLOWS) == MASK_FOLLOWS ? raw & 0x0FFF : raw < Integer.SIZE ? 1 << raw : 0;
    }
}
