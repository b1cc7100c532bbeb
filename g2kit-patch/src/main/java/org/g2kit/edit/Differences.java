package org.g2kit.edit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.g2kit.catalog.NoteNames;
import org.g2kit.catalog.ParamType;
import org.g2kit.edit.Edit.AddCable;
import org.g2kit.edit.Edit.AddModule;
import org.g2kit.edit.Edit.AssignController;
import org.g2kit.edit.Edit.AssignKnob;
import org.g2kit.edit.Edit.ColorModule;
import org.g2kit.edit.Edit.DeleteCable;
import org.g2kit.edit.Edit.DeleteModule;
import org.g2kit.edit.Edit.FreeController;
import org.g2kit.edit.Edit.FreeKnob;
import org.g2kit.edit.Edit.MoveModule;
import org.g2kit.edit.Edit.RecolorCable;
import org.g2kit.edit.Edit.Rename;
import org.g2kit.edit.Edit.RenameModule;
import org.g2kit.edit.Edit.SelectVariation;
import org.g2kit.edit.Edit.SetDescription;
import org.g2kit.edit.Edit.SetLabels;
import org.g2kit.edit.Edit.SetLocked;
import org.g2kit.edit.Edit.SetMode;
import org.g2kit.edit.Edit.SetMorph;
import org.g2kit.edit.Edit.SetNotes;
import org.g2kit.edit.Edit.SetParam;
import org.g2kit.edit.Edit.SetUprate;
import org.g2kit.model.Area;
import org.g2kit.model.Description;
import org.g2kit.model.Document;
import org.g2kit.model.Jack;
import org.g2kit.model.Label;
import org.g2kit.model.Morph;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchArea;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Performance;
import org.g2kit.model.PerformanceSettings;
import org.g2kit.model.Slot;
import org.g2kit.model.SlotSettings;
import org.g2kit.model.Variation;

/** What differs between two patches or two performances, in a musician's words. */
public final class Differences {
    private final Patch from;
    private final Patch to;

    /** Each line, with the variations in which it holds; none for what all variations share. */
    private final Map<String, List<Variation>> lines = new LinkedHashMap<>();

    private Differences(Patch from, Patch to) {
        this.from = from;
        this.to = to;
    }

    /** A line for each difference; empty only if the two have the same meaning. Their own names and the indexes of their modules are not compared. */
    public static List<String> between(Document from, Document to) {
        Document one = from.normalized();
        Document other = to.withName(from.name()).normalized();
        if (one.kind() == other.kind()) {
            other = Pairing.aligned(one, other).normalized();
        }
        List<String> lines = new ArrayList<>();
        if (one instanceof Patch a && other instanceof Patch b) {
            lines.addAll(new Differences(a, b).lines());
        } else if (one instanceof Performance a && other instanceof Performance b) {
            performance(lines, a, b);
        } else {
            lines.add("one is a " + one.kind().word() + ", the other a "
                    + other.kind().word());
        }
        return lines.isEmpty() && !one.equals(other)
                ? List.of("they differ in stored details that have no known effect")
                : lines;
    }

    private static void performance(List<String> lines, Performance from, Performance to) {
        PerformanceSettings a = from.settings();
        PerformanceSettings b = to.settings();
        changed(lines::add, "focus", a.focus(), b.focus());
        changed(lines::add, "tempo", a.tempo(), b.tempo());
        changed(lines::add, "clock", a.clockRunning(), b.clockRunning());
        changed(lines::add, "key ranges", a.keyRanges(), b.keyRanges());
        changed(lines::add, "global pages", a.globalPages(), b.globalPages());
        for (Slot slot : Slot.ALL) {
            Consumer<String> say = line -> lines.add("slot " + slot + ": " + line);
            SlotSettings one = a.slot(slot);
            SlotSettings other = b.slot(slot);
            changed(say, "enabled", one.enabled(), other.enabled());
            changed(say, "keyboard", one.keyboard(), other.keyboard());
            changed(say, "hold", one.hold(), other.hold());
            changed(say, "lowest key", NoteNames.of(one.lowNote()), NoteNames.of(other.lowNote()));
            changed(say, "highest key", NoteNames.of(one.highNote()), NoteNames.of(other.highNote()));
            changed(
                    say,
                    "loaded from",
                    (one.bankIndex() + 1) + ":" + (one.locationIndex() + 1),
                    (other.bankIndex() + 1) + ":" + (other.locationIndex() + 1));
            new Differences(from.patch(slot), to.patch(slot)).lines().forEach(say);
        }
        from.globalKnobs().stream()
                .filter(knob -> !to.globalKnobs().contains(knob))
                .forEach(knob -> lines.add("global knob " + knob.knob() + " freed"));
        to.globalKnobs().stream()
                .filter(knob -> !from.globalKnobs().contains(knob))
                .forEach(knob -> lines.add("global knob " + knob.knob() + " assigned to slot " + knob.slot() + " "
                        + Words.param(to.patch(knob.slot()), knob.assignment().param())));
    }

    private List<String> lines() {
        changed(this::say, "file version", from.stamp().version(), to.stamp().version());
        Diff.steps(from, to).forEach(this::describe);
        return lines.entrySet().stream()
                .map(line -> line.getKey() + variations(line.getValue()))
                .toList();
    }

    private static String variations(List<Variation> variations) {
        if (variations.isEmpty()) {
            return "";
        }
        return variations.size() == Variation.IN_FILES
                ? " in all variations"
                : (variations.size() == 1 ? " in variation " : " in variations ")
                        + variations.stream().map(Variation::toString).collect(Collectors.joining(", "));
    }

    private void describe(Edit edit) {
        if (edit instanceof SetParam e) {
            int number = e.param().param();
            PatchModule old = from.module(e.param()).orElseThrow();
            String before = old.valueText(number, e.variation());
            String after = to.module(e.param()).orElseThrow().valueText(number, e.variation());
            String change = before.equals(after)
                    ? "raw " + old.value(number, e.variation()) + " -> " + e.value()
                    : before + " -> " + after;
            say(Words.param(to, e.param()) + ": " + change, e.variation());
        } else if (edit instanceof SetMorph e) {
            Morph morph = e.morph();
            say(
                    "morph " + to.morphName(morph.group()) + " on "
                            + Words.param(morph.range() == 0 ? from : to, morph.param())
                            + (morph.range() == 0 ? " removed" : " set to " + morph.range()),
                    e.variation());
        } else if (edit instanceof AssignKnob e) {
            say("knob " + e.assignment().knob() + " assigned to "
                    + Words.param(to, e.assignment().param()));
        } else if (edit instanceof FreeKnob e) {
            say("knob " + e.knob() + " freed");
        } else if (edit instanceof AssignController e) {
            say("MIDI controller " + e.controller().cc() + " assigned to "
                    + Words.param(to, e.controller().param()));
        } else if (edit instanceof FreeController e) {
            say("MIDI controller " + e.cc() + " freed");
        } else if (edit instanceof Rename e) {
            changed(this::say, "name", from.name(), e.name());
        } else if (edit instanceof SetNotes) {
            say("notes changed");
        } else if (edit instanceof SelectVariation e) {
            changed(this::say, "selected variation", from.description().variation(), e.variation());
        } else if (edit instanceof SetDescription e) {
            Description old = from.description();
            changed(
                    this::say,
                    "voice mode",
                    old.voiceMode().word(),
                    e.description().voiceMode().word());
            changed(this::say, "voices", old.voices(), e.description().voices());
            changed(this::say, "category", old.category(), e.description().category());
            changed(this::say, "splitter", old.splitter(), e.description().splitter());
            if (old.visibleCables() != e.description().visibleCables()) {
                say("other cable colours are hidden");
            }
        } else {
            describeInArea(edit);
        }
    }

    private void describeInArea(Edit edit) {
        if (edit instanceof AddModule e) {
            say("added " + module(to, e.area(), e.module().index())
                    + (e.module().typeName().matches("[AEIO].*") ? ", an " : ", a ")
                    + e.module().typeName());
        } else if (edit instanceof DeleteModule e) {
            say("removed " + module(from, e.area(), e.module()));
        } else if (edit instanceof MoveModule e) {
            if (!onlyMadeRoom(e)) {
                say("moved " + module(to, e.area(), e.module()) + " to column " + e.column() + ", row " + e.row());
            }
        } else if (edit instanceof RenameModule e) {
            if (!onlyCountedAnew(e)) {
                say("renamed " + module(from, e.area(), e.module()) + " to " + e.name());
            }
        } else if (edit instanceof ColorModule e) {
            say("recoloured " + module(to, e.area(), e.module()));
        } else if (edit instanceof SetMode e) {
            PatchModule now = to.module(e.area(), e.module()).orElseThrow();
            say(module(to, e.area(), e.module()) + " "
                    + now.modeType(e.mode()).map(ParamType::name).orElse("mode " + e.mode()) + ": "
                    + from.module(e.area(), e.module()).orElseThrow().modeText(e.mode()) + " -> "
                    + now.modeText(e.mode()));
        } else if (edit instanceof SetUprate e) {
            say(module(to, e.area(), e.module()) + " now runs at " + (e.uprated() ? "audio" : "control") + " rate");
        } else if (edit instanceof SetLocked e) {
            say(module(to, e.area(), e.module()) + (e.locked() ? " is now" : " is no longer")
                    + " excluded from mutation");
        } else if (edit instanceof SetLabels e) {
            PatchModule old = from.module(e.area(), e.module()).orElseThrow();
            e.labels().stream()
                    .filter(label -> !old.labels().contains(label))
                    .forEach(label -> say(
                            label instanceof Label.Text text
                                    ? Words.param(to, new ParamRef(e.area(), e.module(), text.param()))
                                            + " is labelled " + String.join(", ", text.shown())
                                    : module(to, e.area(), e.module()) + " has another view"));
        } else if (edit instanceof AddCable e) {
            say("added cable " + cable(to, e.area(), e.cable().from(), e.cable().to()));
        } else if (edit instanceof DeleteCable e) {
            say("removed cable " + cable(from, e.area(), e.from(), e.to()));
        } else if (edit instanceof RecolorCable e) {
            say("cable " + cable(to, e.area(), e.cable().from(), e.cable().to()) + " is now "
                    + e.cable().color().word());
        }
    }

    /** Whether OscA1 has become OscA2 only because another OscA has come or gone. */
    private boolean onlyCountedAnew(RenameModule rename) {
        PatchModule old = from.module(rename.area(), rename.module()).orElseThrow();
        ToLongFunction<Patch> alike = patch -> patch.area(rename.area()).modules().stream()
                .filter(module -> module.typeId() == old.typeId())
                .count();
        return Pairing.hasDefaultName(old)
                && Pairing.hasDefaultName(old.withName(rename.name()))
                && alike.applyAsLong(from) != alike.applyAsLong(to);
    }

    /** Whether a module has only gone down by the height of those that were added above it, or up by those that were removed. */
    private boolean onlyMadeRoom(MoveModule move) {
        PatchArea before = from.area(move.area());
        PatchArea after = to.area(move.area());
        PatchModule old = before.module(move.module()).orElseThrow();
        return old.column() == move.column()
                && move.row() - old.row()
                        == heightAbove(after, before, move.column(), move.row())
                                - heightAbove(before, after, old.column(), old.row());
    }

    private static int heightAbove(PatchArea area, PatchArea lacking, int column, int row) {
        return area.modules().stream()
                .filter(module -> module.column() == column
                        && module.row() < row
                        && lacking.module(module.index()).isEmpty())
                .mapToInt(PatchModule::height)
                .sum();
    }

    private static String module(Patch patch, Area area, int index) {
        return Words.module(patch.area(area), index) + (area == Area.FX ? " (FX)" : "");
    }

    private static String cable(Patch patch, Area area, Jack one, Jack other) {
        return Words.cable(patch.area(area), one, other) + (area == Area.FX ? " (FX)" : "");
    }

    private static void changed(Consumer<String> say, String what, Object before, Object after) {
        if (!before.equals(after)) {
            say.accept(what + ": " + shown(before) + " -> " + shown(after));
        }
    }

    private static Object shown(Object value) {
        return value instanceof Boolean on ? (on ? "on" : "off") : value;
    }

    private void say(String line, Variation... variations) {
        lines.computeIfAbsent(line, key -> new ArrayList<>()).addAll(List.of(variations));
    }
}
