package org.g2kit.format.dx7;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.g2kit.catalog.Catalog;
import org.g2kit.catalog.ModuleType;
import org.g2kit.edit.Signals;
import org.g2kit.format.Dx7Voice;
import org.g2kit.model.Area;
import org.g2kit.model.Cable;
import org.g2kit.model.CableColor;
import org.g2kit.model.Description;
import org.g2kit.model.FileStamp;
import org.g2kit.model.Jack;
import org.g2kit.model.Knob;
import org.g2kit.model.KnobAssignment;
import org.g2kit.model.Label;
import org.g2kit.model.LastNotes;
import org.g2kit.model.Morph;
import org.g2kit.model.Morphs;
import org.g2kit.model.ParamRef;
import org.g2kit.model.ParamValues;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchArea;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Residue;
import org.g2kit.model.Variation;

/** A patch that is being built for some voices. Each value is a function of the voice, which gives its variations. */
final class Board {
    private static final Map<String, ModuleType> TYPES = Stream.concat(
                    Catalog.moduleTypes().stream(), Catalog.settings().stream())
            .collect(Collectors.toMap(ModuleType::name, type -> type, (module, setting) -> module));

    private static final int WHEEL = 0;

    private final List<Dx7Voice> voices;
    private final List<Part> modules = new ArrayList<>();
    private final List<Part> settings = new ArrayList<>();
    private final List<Cable> cables = new ArrayList<>();
    private final List<KnobAssignment> knobs = new ArrayList<>();
    private final Map<ParamRef, ToIntFunction<Dx7Voice>> wheelRanges = new TreeMap<>();
    private final Map<Integer, Integer> freeRows = new HashMap<>();

    Board(List<Dx7Voice> voices) {
        this.voices = voices;
        Catalog.settings().forEach(type -> settings.add(new Part(Area.SETTINGS, type, PatchModule.setting(type.id()))));
    }

    boolean any(Predicate<Dx7Voice> test) {
        return voices.stream().anyMatch(test);
    }

    boolean all(Predicate<Dx7Voice> test) {
        return voices.stream().allMatch(test);
    }

    /** It goes below those that are in its column. */
    Part add(String typeName, String name, int column, int color) {
        ModuleType type = Objects.requireNonNull(TYPES.get(typeName));
        int row = freeRows.merge(column, type.height(), Integer::sum) - type.height();
        Part part = new Part(
                Area.VOICE,
                type,
                PatchModule.of(type, modules.size() + 1, name, column, row).withColor(color));
        modules.add(part);
        return part;
    }

    /** What is added from now on goes below all that is there. */
    void startBand() {
        int lowest = Collections.max(freeRows.values());
        freeRows.replaceAll((column, row) -> lowest);
    }

    Part setting(String name) {
        return settings.get(Objects.requireNonNull(TYPES.get(name)).id() - 1);
    }

    /** The cable runs on from each input to the next, which is tidier than one from the output to each. */
    void connect(Jack output, List<Jack> inputs) {
        Jack from = output;
        for (Jack input : inputs) {
            connect(from, input);
            from = input;
        }
    }

    void connect(Jack from, Jack input) {
        cables.add(new Cable(from, input, CableColor.WHITE));
    }

    void knob(int index, ParamRef param) {
        knobs.add(new KnobAssignment(new Knob(index), param));
    }

    void onWheel(ParamRef param, ToIntFunction<Dx7Voice> range) {
        wheelRanges.put(param, range);
    }

    private int voiceIn(int variation) {
        return variation < voices.size() ? variation : 0;
    }

    Patch build(String name, Description description, String notes) {
        return new Patch(
                        name,
                        FileStamp.CURRENT,
                        description,
                        Signals.resolved(new PatchArea(built(modules), cables)),
                        PatchArea.EMPTY,
                        new PatchArea(built(settings), List.of()),
                        Morphs.NONE.map((variation, none) -> morphs(voices.get(voiceIn(variation.index())))),
                        List.of(),
                        Patch.FIXED_CONTROLLERS,
                        LastNotes.NONE,
                        notes,
                        Residue.NONE)
                .withKnobs(knobs);
    }

    private static List<PatchModule> built(List<Part> parts) {
        return parts.stream().map(Part::build).toList();
    }

    private List<Morph> morphs(Dx7Voice voice) {
        return wheelRanges.entrySet().stream()
                .map(each -> new Morph(each.getKey(), WHEEL, each.getValue().applyAsInt(voice)))
                .filter(morph -> morph.range() != 0)
                .toList();
    }

    /** A module on the board. Its jacks and params go by their names in the catalogue. */
    final class Part {
        private final Area area;
        private final ModuleType type;
        private final PatchModule module;
        private final List<Label> labels = new ArrayList<>();

        /** By param and voice. */
        private final int[][] values;

        private Part(Area area, ModuleType type, PatchModule module) {
            this.area = area;
            this.type = type;
            this.module = module;
            values = new int[type.params().size()][voices.size()];
            for (int param = 0; param < values.length; param++) {
                Arrays.fill(values[param], type.params().get(param).defaultValue());
            }
        }

        Jack in(String name) {
            return Jack.input(module.index(), type.input(name));
        }

        Jack out(String name) {
            return Jack.output(module.index(), type.output(name));
        }

        ParamRef param(String name) {
            return new ParamRef(area, module.index(), type.param(name));
        }

        Part set(String param, int raw) {
            return set(param, voice -> raw);
        }

        Part set(String param, ToIntFunction<Dx7Voice> raw) {
            Arrays.setAll(values[type.param(param)], voice -> raw.applyAsInt(voices.get(voice)));
            return this;
        }

        /** For a switch with two positions. */
        Part setIf(String param, Predicate<Dx7Voice> isSecond) {
            return set(param, voice -> isSecond.test(voice) ? 1 : 0);
        }

        Part label(String param, String... texts) {
            labels.add(new Label.Text(type.param(param), List.of(texts)));
            return this;
        }

        private PatchModule build() {
            return module.withLabels(labels)
                    .withValues(ParamValues.of(
                            Variation.IN_FILES, values.length, (variation, param) -> values[param][voiceIn(variation)]))
                    .completed(Variation.IN_FILES);
        }
    }
}
