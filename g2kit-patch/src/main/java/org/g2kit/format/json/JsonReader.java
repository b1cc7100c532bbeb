package org.g2kit.format.json;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.g2kit.catalog.Catalog;
import org.g2kit.catalog.ModuleType;
import org.g2kit.format.FormatException;
import org.g2kit.format.JsonFiles;
import org.g2kit.model.Area;
import org.g2kit.model.Category;
import org.g2kit.model.Controller;
import org.g2kit.model.Description;
import org.g2kit.model.Document;
import org.g2kit.model.FileStamp;
import org.g2kit.model.GlobalKnob;
import org.g2kit.model.Knob;
import org.g2kit.model.KnobAssignment;
import org.g2kit.model.Morph;
import org.g2kit.model.Morphs;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Performance;
import org.g2kit.model.PerformanceSettings;
import org.g2kit.model.Residue;
import org.g2kit.model.Slot;
import org.g2kit.model.SlotSettings;
import org.g2kit.model.Text;
import org.g2kit.model.Variation;
import org.g2kit.model.VoiceMode;

/** Reads the readable part of the text, and works out what it leaves out. */
final class JsonReader {
    private static final List<String> TOP = List.of("$schema", "g2kit", "type", "fileVersion", "opaque");
    private static final List<String> PATCH = List.of(
            "voices",
            "voiceMode",
            "category",
            "variation",
            "splitter",
            "hiddenCables",
            "notes",
            "voice",
            "fx",
            "settings",
            "morphs",
            "knobs",
            "controllers");
    private static final List<String> PERFORMANCE = List.of(
            "focus", "tempo", "clockRunning", "keyRanges", "globalPages", "unknownBits", "slots", "globalKnobs");

    private JsonReader() {}

    private static String[] keys(List<String> some, List<String> more) {
        return Stream.concat(some.stream(), more.stream()).toArray(String[]::new);
    }

    static Document document(JsonValue root, String name) throws FormatException {
        if (root.get("g2kit").number(1, Integer.MAX_VALUE, JsonFiles.VERSION) > JsonFiles.VERSION) {
            throw root.get("g2kit").problem("This file is from a later g2kit. Update g2kit to read it.");
        } else if (root.members().isEmpty()) {
            throw root.problem("This is not a patch: it says nothing.");
        }
        int version = root.get("fileVersion").number(12, FileStamp.CURRENT.version(), FileStamp.CURRENT.version());
        FileStamp stamp = new FileStamp(version, version, FileStamp.CURRENT.info());
        boolean isPerformance = root.get("type")
                        .choice(
                                "There is no type",
                                List.of("patch", "performance"),
                                root.get("slots").isGiven() ? 1 : 0)
                == 1;
        return isPerformance
                ? performance(root.only(keys(TOP, PERFORMANCE)), name, stamp)
                : patch(root.only(keys(TOP, PATCH)), name, stamp);
    }

    private static Performance performance(JsonValue root, String name, FileStamp stamp) throws FormatException {
        List<Patch> patches = new ArrayList<>();
        List<SlotSettings> slots = new ArrayList<>();
        for (Slot slot : Slot.ALL) {
            JsonValue own = root.get("slots")
                    .only("A", "B", "C", "D")
                    .get(slot.name())
                    .only(
                            "name",
                            "enabled",
                            "keyboard",
                            "hold",
                            "lowNote",
                            "highNote",
                            "bank",
                            "location",
                            "channel",
                            "unknownBits",
                            "patch");
            patches.add(patch(
                    own.get("patch").only(keys(PATCH, List.of())),
                    own.get("name").isGiven() ? own.get("name").name(Text.MAX_NAME) : "No name",
                    stamp));
            slots.add(new SlotSettings(
                    own.get("enabled").flag(true),
                    own.get("keyboard").flag(slot == Slot.A),
                    own.get("hold").flag(false),
                    own.get("bank").number(1, 256, 1) - 1,
                    own.get("location").number(1, 256, 1) - 1,
                    own.get("lowNote").number(0, 255, 0),
                    own.get("highNote").number(0, 255, 127),
                    own.get("channel").number(1, 256, slot.ordinal() + 1) - 1,
                    bits(own.get("unknownBits"))));
        }
        PerformanceSettings settings = new PerformanceSettings(
                slot(root.get("focus")),
                root.get("globalPages").flag(false),
                root.get("keyRanges").flag(false),
                root.get("tempo").number(0, 255, 120),
                root.get("clockRunning").flag(false),
                slots,
                bits(root.get("unknownBits")));
        List<GlobalKnob> knobs = new ArrayList<>();
        Set<Knob> taken = new HashSet<>();
        for (JsonValue entry : root.get("globalKnobs").items()) {
            Slot slot = slot(entry.only("knob", "slot", "area", "param", "kind").get("slot"));
            knobs.add(new GlobalKnob(slot, knob(entry, new JsonNames(patches.get(slot.ordinal())), taken)));
        }
        return new Performance(name, settings, patches, List.of(), Residue.NONE).withGlobalKnobs(knobs);
    }

    private static Slot slot(JsonValue value) throws FormatException {
        return Slot.ALL.get(value.choice("There is no slot", JsonNames.SLOTS, 0));
    }

    private static long bits(JsonValue value) throws FormatException {
        if (value.isGiven() && !value.text().matches("\\p{XDigit}{1,16}")) {
            throw value.problem("\"unknownBits\" has to be hexadecimal. It can be left out.");
        }
        return value.isGiven() ? Long.parseUnsignedLong(value.text(), 16) : 0;
    }

    private static Patch patch(JsonValue root, String name, FileStamp stamp) throws FormatException {
        Patch patch = Patch.empty(name)
                .withStamp(stamp)
                .withDescription(description(root))
                .withNotes(notes(root.get("notes")));
        for (Area area : Area.PATCHABLE) {
            patch = JsonAreas.read(
                    patch, area, root.get(JsonNames.AREAS.get(area.ordinal())).only("modules", "cables"));
        }
        JsonValue settings = root.get("settings")
                .only(Catalog.settings().stream().map(ModuleType::name).toArray(String[]::new));
        for (PatchModule module : Patch.BARE_SETTINGS.modules()) {
            patch = patch.withModule(
                    Area.SETTINGS,
                    JsonModule.read(
                            module, settings.get(module.typeName()).only("values", "labels", "view"), stamp.isOld()));
        }
        JsonNames names = new JsonNames(patch);
        List<KnobAssignment> knobs = new ArrayList<>();
        Set<Knob> taken = new HashSet<>();
        for (JsonValue entry : root.get("knobs").items()) {
            knobs.add(knob(entry.only("knob", "area", "param", "kind"), names, taken));
        }
        List<Controller> controllers =
                new ArrayList<>(root.get("controllers").isGiven() ? List.of() : Patch.FIXED_CONTROLLERS);
        for (JsonValue entry : root.get("controllers").items()) {
            controllers.add(
                    new Controller(entry.only("cc", "area", "param").get("cc").number(0, 127), names.param(entry)));
        }
        return patch.withKnobs(knobs).withControllers(controllers).withMorphs(morphs(root.get("morphs"), names));
    }

    private static Description description(JsonValue root) throws FormatException {
        Description usual = Description.DEFAULT;
        int visible = usual.visibleCables();
        for (JsonValue color : root.get("hiddenCables").items()) {
            visible &= ~(0x40 >> color.choice("There is no colour", JsonNames.COLORS, 0));
        }
        List<String> modes =
                Arrays.stream(VoiceMode.values()).map(VoiceMode::word).toList();
        VoiceMode mode = VoiceMode.values()[
                root.get("voiceMode")
                        .choice(
                                "There is no voice mode",
                                modes,
                                (root.get("voices").isGiven() ? VoiceMode.POLY : usual.voiceMode()).ordinal())];
        return usual.withVoices(root.get("voices").number(1, Description.MAX_VOICES, usual.voices()), mode)
                .withCategory(
                        new Category(root.get("category").choice("There is no category", JsonNames.CATEGORIES, 0)))
                .withVariation(
                        new Variation(root.get("variation").choice("There is no variation", JsonNames.VARIATIONS, 0)))
                .withView(root.get("splitter").number(0, (1 << 14) - 1, usual.splitter()), visible);
    }

    private static String notes(JsonValue lines) throws FormatException {
        StringBuilder notes = new StringBuilder();
        for (JsonValue line : lines.items()) {

            boolean ended = notes.isEmpty() || "\r\n".indexOf(notes.charAt(notes.length() - 1)) >= 0;
            notes.append(ended ? "" : "\r\n").append(line.storable());
        }
        return notes.toString();
    }

    private static KnobAssignment knob(JsonValue entry, JsonNames names, Set<Knob> taken) throws FormatException {
        JsonValue place = entry.get("knob");
        Knob knob = new Knob(place.find("There is no knob", place.text(), JsonNames.KNOBS));
        if (!taken.add(knob)) {
            throw place.problem("The knob " + knob + " is assigned twice.");
        }
        return new KnobAssignment(knob, names.param(entry), entry.get("kind").number(0, 3, 0));
    }

    private static Morphs morphs(JsonValue entries, JsonNames names) throws FormatException {
        Morphs morphs = Morphs.NONE;
        for (JsonValue entry : entries.items()) {
            entry.only("group", "area", "param", "range", "variations");
            Morph morph = new Morph(
                    names.param(entry),
                    entry.get("group").number(1, 16) - 1,
                    entry.get("range").number(-128, 127));
            List<Variation> variations = new ArrayList<>(
                    entry.get("variations").isGiven() ? List.of() : Variation.first(Variation.IN_FILES));
            for (JsonValue each : entry.get("variations").items()) {
                variations.add(new Variation(
                        each.choice("There is no variation", JsonNames.VARIATIONS.subList(0, Variation.IN_FILES), 0)));
            }
            for (Variation variation : variations) {
                if (morphs.in(variation).size() == 0xFF) {
                    throw entry.problem("Variation " + variation + " has too many morphs; a patch holds 255.");
                }
                morphs = morphs.with(
                        variation,
                        Stream.concat(morphs.in(variation).stream(), Stream.of(morph))
                                .sorted()
                                .toList());
            }
        }
        return morphs;
    }
}
