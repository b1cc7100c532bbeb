package org.g2kit.format.json;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.g2kit.catalog.ModuleType;
import org.g2kit.catalog.ParamType;
import org.g2kit.edit.Signals;
import org.g2kit.format.JsonFiles;
import org.g2kit.model.Area;
import org.g2kit.model.CableColor;
import org.g2kit.model.Controller;
import org.g2kit.model.Description;
import org.g2kit.model.Document;
import org.g2kit.model.FileStamp;
import org.g2kit.model.Jack;
import org.g2kit.model.Knob;
import org.g2kit.model.KnobAssignment;
import org.g2kit.model.Label;
import org.g2kit.model.Morph;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchArea;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Performance;
import org.g2kit.model.PerformanceSettings;
import org.g2kit.model.Slot;
import org.g2kit.model.SlotSettings;
import org.g2kit.model.Variation;

/** The readable part of the text. {@link JsonReader} is its mirror. */
final class JsonWriter {
    private final Patch patch;
    private final JsonNames names;

    private JsonWriter(Patch given) {
        patch = given.stamp().isOld() ? given : given.completed(Variation.IN_FILES);
        names = new JsonNames(patch);
    }

    static Map<String, Object> tree(Document document) {
        Map<String, Object> root =
                map("g2kit", JsonFiles.VERSION, "type", document.kind().word());
        unless(root, "fileVersion", document.stamp().version(), FileStamp.CURRENT.version());
        root.putAll(
                document instanceof Performance performance
                        ? performance(performance)
                        : new JsonWriter((Patch) document).patch());
        return root;
    }

    static Map<String, Object> map(Object... keysAndValues) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            map.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return map;
    }

    static void unless(Map<String, Object> map, String key, Object value, Object usual) {
        if (!value.equals(usual)) {
            map.put(key, value);
        }
    }

    private static Object line(Object value) {
        return new JsonPrinter.OneLine(value);
    }

    private static Map<String, Object> performance(Performance performance) {
        PerformanceSettings settings = performance.settings();
        Map<String, Object> root = map(
                "focus",
                settings.focus().name(),
                "tempo",
                settings.tempo(),
                "clockRunning",
                settings.clockRunning(),
                "keyRanges",
                settings.keyRanges(),
                "globalPages",
                settings.globalPages());
        unless(root, "unknownBits", Long.toHexString(settings.unknownBits()), "0");
        Map<String, Object> slots = map();
        for (Slot slot : Slot.ALL) {
            SlotSettings own = settings.slot(slot);
            Map<String, Object> entry = map(
                    "name",
                    performance.patch(slot).name(),
                    "enabled",
                    own.enabled(),
                    "keyboard",
                    own.keyboard(),
                    "hold",
                    own.hold(),
                    "lowNote",
                    own.lowNote(),
                    "highNote",
                    own.highNote(),
                    "bank",
                    own.bankIndex() + 1,
                    "location",
                    own.locationIndex() + 1,
                    "channel",
                    own.channel() + 1);
            unless(entry, "unknownBits", Long.toHexString(own.unknownBits()), "0");
            entry.put("patch", new JsonWriter(performance.patch(slot)).patch());
            slots.put(slot.name(), entry);
        }
        root.put("slots", slots);
        unless(
                root,
                "globalKnobs",
                performance.globalKnobs().stream()
                        .filter(knob -> knob.knob().index() < Knob.COUNT)
                        .map(knob -> new JsonWriter(performance.patch(knob.slot()))
                                .knob(knob.assignment(), map("slot", knob.slot().name())))
                        .toList(),
                List.of());
        return root;
    }

    private Map<String, Object> patch() {
        Description description = patch.description();
        Map<String, Object> root = map(
                "voices",
                description.voices(),
                "voiceMode",
                description.voiceMode().word(),
                "category",
                description.category().toString(),
                "variation",
                JsonNames.variation(description.variation()),
                "splitter",
                description.splitter());
        unless(
                root,
                "hiddenCables",
                line(CableColor.ALL.stream()
                        .filter(color -> !description.shows(color))
                        .map(CableColor::word)
                        .toList()),
                line(List.of()));
        unless(root, "notes", List.of(patch.notes().split("(?<=\n)|(?<=\r)(?!\n)")), List.of(""));
        for (Area area : Area.PATCHABLE) {
            unless(root, JsonNames.AREAS.get(area.ordinal()), area(area), Map.of());
        }
        Map<String, Object> settings = map();
        patch.settings().modules().forEach(module -> settings.put(module.typeName(), content(module, map())));
        root.put("settings", settings);
        unless(root, "morphs", morphs(), List.of());
        unless(
                root,
                "knobs",
                patch.knobs().stream()
                        .filter(knob -> knob.knob().index() < Knob.COUNT)
                        .map(knob -> knob(knob, map()))
                        .toList(),
                List.of());
        root.put(
                "controllers",
                patch.controllers().stream()
                        .sorted(Controller.FILE_ORDER)
                        .map(each -> line(names.withParam(map("cc", each.cc()), each.param())))
                        .toList());
        return root;
    }

    private Object knob(KnobAssignment knob, Map<String, Object> more) {
        Map<String, Object> entry = map("knob", knob.knob().toString());
        entry.putAll(more);
        unless(names.withParam(entry, knob.param()), "kind", knob.kind(), 0);
        return line(entry);
    }

    private List<Object> morphs() {
        Map<Morph, List<Object>> variations =
                new TreeMap<>(Comparator.<Morph>naturalOrder().thenComparingInt(Morph::range));
        for (Variation variation : Variation.first(Variation.IN_FILES)) {
            patch.morphs()
                    .in(variation)
                    .forEach(morph -> variations
                            .computeIfAbsent(morph, any -> new ArrayList<>())
                            .add(JsonNames.variation(variation)));
        }
        List<Object> everywhere = Variation.first(Variation.IN_FILES).stream()
                .map(JsonNames::variation)
                .toList();
        List<Object> entries = new ArrayList<>();
        variations.forEach((morph, where) -> {
            Map<String, Object> entry = names.withParam(map("group", morph.group() + 1), morph.param());
            entry.put("range", morph.range());
            unless(entry, "variations", where, everywhere);
            entries.add(line(entry));
        });
        return entries;
    }

    /** Flags and colours are given only where they are not what the rules say, so that they follow a changed cable. */
    private Map<String, Object> area(Area area) {
        PatchArea content = patch.area(area);
        Set<Integer> uprated = Signals.uprated(content.mapModules(module -> module.withUprated(false)));
        Map<String, Object> tree = map();
        unless(
                tree,
                "modules",
                content.modules().stream()
                        .map(module -> {
                            Map<String, Object> entry = map(
                                    "name",
                                    module.name(),
                                    "type",
                                    module.type().<Object>map(ModuleType::name).orElse(module.typeId()),
                                    "index",
                                    module.index(),
                                    "at",
                                    line(List.of(module.column(), module.row())));
                            unless(entry, "color", module.color(), 0);
                            unless(entry, "uprated", module.uprated(), uprated.contains(module.index()));
                            unless(
                                    entry,
                                    "locked",
                                    module.locked(),
                                    module.type().map(ModuleType::startsLocked).orElse(false));
                            return content(module, entry);
                        })
                        .toList(),
                List.of());
        Map<Jack, CableColor> colors = Signals.colors(content);
        unless(
                tree,
                "cables",
                content.cables().stream()
                        .map(cable -> {
                            Map<String, Object> entry =
                                    map("from", names.jack(area, cable.from()), "to", names.jack(area, cable.to()));
                            unless(entry, "fromInput", names.looksLikeOutput(area, cable.from()), false);
                            unless(
                                    entry,
                                    "color",
                                    cable.color().word(),
                                    colors.getOrDefault(cable.to(), CableColor.WHITE)
                                            .word());
                            return line(entry);
                        })
                        .toList(),
                List.of());
        return tree;
    }

    private Map<String, Object> content(PatchModule module, Map<String, Object> entry) {
        boolean old = patch.stamp().isOld();
        Map<String, Object> modes = map();
        for (int mode = 0; mode < module.modes().size(); mode++) {
            modes.put(
                    JsonNames.member(JsonNames.names(module, old, ModuleType::modes), mode),
                    value(module, module.modeType(mode), module.mode(mode)));
        }
        List<String> params = JsonNames.names(module, old, ModuleType::params);
        Map<String, Object> values = map();
        for (int param = 0; param < module.values().paramCount(); param++) {
            values.put(JsonNames.member(params, param), values(module, param));
        }
        Map<String, Object> labels = map();
        List<Integer> view = new ArrayList<>();
        for (Label label : module.labels()) {
            if (label instanceof Label.Text text) {
                unless(
                        labels,
                        JsonNames.member(params, text.param()),
                        line(text.shown()),
                        line(module.paramType(text.param())
                                .filter(type -> !old)
                                .map(ParamType::labels)
                                .orElse(List.of())));
            } else if (label instanceof Label.View setting) {
                view.add(setting.value());
            }
        }
        unless(entry, "modes", modes, Map.of());
        unless(entry, "values", values, Map.of());
        unless(entry, "labels", labels, Map.of());
        unless(entry, "view", line(view), line(List.of()));
        return entry;
    }

    private Object values(PatchModule module, int param) {
        List<Integer> raws = IntStream.range(0, Math.min(module.values().variationCount(), Variation.IN_FILES))
                .mapToObj(variation -> module.values().get(variation, param))
                .toList();
        int commonest = Collections.max(raws, Comparator.comparingInt(raw -> Collections.frequency(raws, raw)));
        Object usual = value(module, module.paramType(param), commonest);
        Map<String, Object> differing = map("all", usual);
        for (int variation = 0; variation < raws.size(); variation++) {
            unless(
                    differing,
                    JsonNames.VARIATIONS.get(variation),
                    value(module, module.paramType(param), raws.get(variation)),
                    usual);
        }
        return differing.size() == 1 ? usual : line(differing);
    }

    /** Options go by name. Quantities stay raw, so that a corrected display rule can never change a saved sound. */
    private Object value(PatchModule module, Optional<ParamType> type, int raw) {
        return type.filter(known -> !patch.stamp().isOld()
                        && (known.control() == ParamType.Control.SELECTOR
                                || known.control() == ParamType.Control.TOGGLE))
                .map(known -> module.scale(known, Variation.FIRST))
                .filter(scale -> scale.parse(scale.text(raw)).equals(OptionalInt.of(raw)))
                .<Object>map(scale -> scale.text(raw))
                .orElse(raw);
    }
}
