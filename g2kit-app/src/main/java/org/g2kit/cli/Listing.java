package org.g2kit.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.g2kit.catalog.NoteNames;
import org.g2kit.catalog.ParamType;
import org.g2kit.edit.Words;
import org.g2kit.model.Area;
import org.g2kit.model.Category;
import org.g2kit.model.Description;
import org.g2kit.model.Document;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchArea;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Performance;
import org.g2kit.model.PerformanceSettings;
import org.g2kit.model.Slot;
import org.g2kit.model.SlotSettings;
import org.g2kit.model.Variation;
import org.jspecify.annotations.Nullable;

/** A patch or performance as lines for a human. */
final class Listing {
    private static final int WIDTH = 100;

    private final Consumer<String> out;
    private final @Nullable Variation chosen;

    Listing(Consumer<String> out, @Nullable Variation chosen) {
        this.out = out;
        this.chosen = chosen;
    }

    static String slot(PerformanceSettings settings, Slot slot) {
        SlotSettings own = settings.slot(slot);
        return (own.enabled() ? "on" : "off")
                + (own.keyboard() ? ", keyboard" : "")
                + (own.hold() ? ", hold" : "")
                + (settings.keyRanges()
                        ? ", " + NoteNames.of(own.lowNote()) + " to " + NoteNames.of(own.highNote())
                        : "")
                + (settings.focus() == slot ? ", focus" : "");
    }

    static String clock(PerformanceSettings settings) {
        return settings.tempo() + " BPM, clock " + (settings.clockRunning() ? "running" : "stopped");
    }

    void document(Document document) {
        if (!(document instanceof Performance performance)) {
            patch("Patch", (Patch) document);
            return;
        }
        out.accept("Performance '" + performance.name() + "': " + clock(performance.settings()));
        part(
                "Global knobs",
                performance.globalKnobs().stream()
                        .map(knob -> knob.knob() + "  slot " + knob.slot() + ", "
                                + Words.param(
                                        performance.patch(knob.slot()),
                                        knob.assignment().param()))
                        .toList());
        for (Slot slot : Slot.ALL) {
            out.accept("");
            patch("Slot " + slot + " (" + slot(performance.settings(), slot) + ")", performance.patch(slot));
        }
    }

    private void patch(String title, Patch patch) {
        Description description = patch.description();
        Variation variation = chosen == null ? description.variation() : chosen;
        out.accept(title + " '" + patch.name() + "': " + Words.voices(description)
                + (description.category().equals(Category.NONE) ? "" : ", " + description.category()) + ", variation "
                + variation);
        part("Notes", patch.notes().lines().toList());
        for (Area area : Area.PATCHABLE) {
            PatchArea content = patch.area(area);
            List<String> lines = new ArrayList<>();
            for (PatchModule module : content.modulesByIndex()) {
                lines.add(Words.module(content, module.index()) + " (" + module.typeName()
                        + (module.uprated() ? ", audio rate" : "") + ")");
                wrap("    ", values(module, variation), lines);
            }
            part("Modules in the " + area.title(), lines);
            part(
                    "Cables in the " + area.title(),
                    content.cables().stream()
                            .map(cable -> Words.cable(content, cable.from(), cable.to()) + " ("
                                    + cable.color().word() + ")")
                            .toList());
        }
        List<String> settings = new ArrayList<>();
        patch.settings()
                .modules()
                .forEach(module -> wrap(
                        (module.typeName() + " ".repeat(13)).substring(0, 13), values(module, variation), settings));
        part("Settings", settings);
        part(
                "Morphs",
                patch.morphs().in(variation).stream()
                        .map(morph -> patch.morphName(morph.group()) + ": " + Words.param(patch, morph.param())
                                + (morph.range() > 0 ? " +" : " ") + morph.range())
                        .toList());
        part(
                "Knobs",
                patch.knobs().stream()
                        .map(knob -> knob.knob() + "  " + Words.param(patch, knob.param()))
                        .toList());
        part(
                "MIDI controllers",
                patch.controllers().stream()
                        .map(each -> "CC " + each.cc() + "  " + Words.param(patch, each.param()))
                        .toList());
    }

    private static List<String> values(PatchModule module, Variation variation) {
        List<String> values = new ArrayList<>();
        for (int mode = 0; mode < module.modes().size(); mode++) {
            values.add(module.modeType(mode).map(ParamType::name).orElse("mode " + mode) + " " + module.modeText(mode));
        }
        for (int param = 0; param < module.paramCount(); param++) {
            Optional<ParamType> type = module.paramType(param);
            boolean relabelled =
                    !module.labelsOf(param).equals(type.map(ParamType::labels).orElse(List.of()));
            String name = type.map(ParamType::name).orElse("param " + param);
            String value = module.valueText(param, variation);
            // A switch that is named after one of its positions, as Active is, needs only the position.
            boolean saysItAll = !relabelled
                    && type.filter(each -> each.max() == 1
                                    && module.scale(each, variation).text(1).equals(name))
                            .isPresent();
            values.add(
                    saysItAll
                            ? value
                            : name
                                    + (relabelled ? " '" + String.join("/", module.labelsOf(param)) + "' " : " ")
                                    + value);
        }
        return values;
    }

    private static void wrap(String start, List<String> items, List<String> lines) {
        StringBuilder line = new StringBuilder(start);
        for (int i = 0; i < items.size(); i++) {
            line.append(items.get(i)).append(i + 1 < items.size() ? ", " : "");
            if (i + 1 == items.size() || line.length() + items.get(i + 1).length() > WIDTH - 4) {
                lines.add(line.toString().stripTrailing());
                line = new StringBuilder(" ".repeat(start.length()));
            }
        }
    }

    private void part(String title, List<String> lines) {
        if (!lines.isEmpty()) {
            out.accept("");
            out.accept(title);
            lines.forEach(line -> out.accept("  " + line));
        }
    }
}
