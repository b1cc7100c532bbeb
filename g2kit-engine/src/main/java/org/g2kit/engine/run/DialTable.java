package org.g2kit.engine.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.g2kit.catalog.Catalog;
import org.g2kit.catalog.ModuleType;
import org.g2kit.engine.compile.BuiltModule;
import org.g2kit.engine.compile.Circuit;
import org.g2kit.engine.unit.Instance;
import org.g2kit.model.Area;
import org.g2kit.model.Controller;
import org.g2kit.model.Morph;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Variation;

/** Makes the dials of a patch, and finds what each later version of it changes in them. It does not touch a dial that plays. */
final class DialTable {
    private static final int[][] NO_MORPH = {};

    /** What a dial is to be given. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Setting(Dial dial, int[] values, int[][] ranges) {}

    /**
     * All the dials of a patch, and what has changed in them.
     *
     * @param byController the dials that each controller number sets
     * @param variation the selected one, or -1 if it is the same as before
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Layout(
            Dial[] all,
            Dial[] morphed,
            Dial[][] byController,
            Dial[] changing,
            List<Setting> settings,
            int variation) {}

    /** What each dial was last given, by the module or the patch setting that it belongs to. */
    private Map<Object, Setting[]> given = Map.of();

    private int variation = -1;

    Layout layOut(Patch patch, Settings settings, Circuit voice, Circuit fx, Consumer<String> warnings) {
        Pass pass = new Pass(patch);
        for (ModuleType type : Catalog.settings()) {
            PatchModule module = patch.module(Area.SETTINGS, type.id()).orElseGet(() -> PatchModule.setting(type.id()));
            pass.add(type, Area.SETTINGS, module, () -> new ModuleParams(List.of(settings.paramsOf(type)), any -> {}));
        }
        pass.add(Area.VOICE, voice);
        pass.add(Area.FX, fx);
        if (!pass.outOfRange.isEmpty()) {
            warnings.accept("These have values beyond their range, which play as the highest within it: "
                    + String.join(", ", pass.outOfRange) + ".");
        }
        int before = variation;
        variation = patch.description().variation().index();
        given = pass.owners;
        return new Layout(
                pass.dials.values().toArray(new Dial[0]),
                pass.dials.entrySet().stream()
                        .filter(each -> pass.ranges.containsKey(each.getKey()))
                        .map(Map.Entry::getValue)
                        .toArray(Dial[]::new),
                pass.byController(),
                new Dial[pass.dials.size()],
                pass.changed,
                variation == before ? -1 : variation);
    }

    /** One walk through a version of the patch. An assignment to a param that is not there does nothing. */
    private final class Pass {
        final Patch patch;
        final Map<ParamRef, int[][]> ranges = new HashMap<>();
        final Map<ParamRef, Dial> dials = new LinkedHashMap<>();
        final Map<Object, Setting[]> owners = new HashMap<>();
        final List<Setting> changed = new ArrayList<>();
        final List<String> outOfRange = new ArrayList<>();

        Pass(Patch patch) {
            this.patch = patch;
            for (Variation each : Variation.first(Variation.LIVE)) {
                for (Morph morph : patch.morphs().in(each)) {
                    if (morph.group() >= 0 && morph.group() < Morph.GROUPS) {
                        int[][] own =
                                ranges.computeIfAbsent(morph.param(), any -> new int[Variation.LIVE][Morph.GROUPS]);
                        own[each.index()][morph.group()] += morph.range();
                    }
                }
            }
        }

        void add(Area area, Circuit circuit) {
            Map<Integer, PatchModule> byIndex = new HashMap<>();
            patch.area(area).modulesByIndex().stream()
                    .filter(module -> module.type().isPresent())
                    .forEach(module -> byIndex.putIfAbsent(module.index(), module));
            for (BuiltModule built : circuit.modules()) {
                add(
                        built,
                        area,
                        Objects.requireNonNull(byIndex.get(built.source().index())),
                        () -> new ModuleParams(
                                built.voices().stream().map(Instance::params).toList(), built::update));
            }
        }

        void add(Object owner, Area area, PatchModule module, Supplier<ModuleParams> params) {
            ModuleType type = module.type().orElseThrow();
            Setting[] before = given.get(owner);
            before = before != null ? before : unset(area, type, params.get());
            Setting[] now = new Setting[before.length];
            for (int number = 0; number < now.length; number++) {
                ParamRef param = new ParamRef(area, module.index(), number);
                Dial dial = before[number].dial;
                int[] values = new int[Variation.LIVE];
                boolean isBeyond = false;
                for (int each = 0; each < values.length; each++) {
                    values[each] = module.value(number, new Variation(each));
                    isBeyond |= each < Variation.INIT.index() && values[each] > dial.highest();
                }
                now[number] = new Setting(dial, values, ranges.getOrDefault(param, NO_MORPH));
                if (!Arrays.equals(values, before[number].values)
                        || !Arrays.deepEquals(now[number].ranges, before[number].ranges)) {
                    // The dial gets a copy, since controllers write to it.
                    changed.add(new Setting(dial, values.clone(), now[number].ranges));
                }
                if (isBeyond) {
                    outOfRange.add(
                            module.title() + " " + type.params().get(number).name());
                }
                dials.put(param, dial);
            }
            owners.put(owner, now);
        }

        private static Setting[] unset(Area area, ModuleType type, ModuleParams params) {
            return IntStream.range(0, type.params().size())
                    .mapToObj(number -> new Setting(new Dial(area, type, number, params), new int[0], NO_MORPH))
                    .toArray(Setting[]::new);
        }

        Dial[][] byController() {
            Dial[][] assigned = new Dial[128][0];
            for (Controller controller : patch.controllers()) {
                Dial dial = dials.get(controller.param());
                int cc = controller.cc();
                if (dial != null && cc >= 0 && cc <= Controller.MAX_CC) {
                    assigned[cc] = Arrays.copyOf(assigned[cc], assigned[cc].length + 1);
                    assigned[cc][assigned[cc].length - 1] = dial;
                }
            }
            return assigned;
        }
    }
}
