package org.g2kit.daemon;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.g2kit.catalog.Catalog;
import org.g2kit.catalog.ModuleType;
import org.g2kit.catalog.ParamType;
import org.g2kit.client.Synth;
import org.g2kit.edit.Assignments;
import org.g2kit.edit.Diff;
import org.g2kit.edit.Edit;
import org.g2kit.edit.Edit.AddCable;
import org.g2kit.edit.Edit.AddModule;
import org.g2kit.edit.Edit.AssignKnob;
import org.g2kit.edit.Edit.ColorModule;
import org.g2kit.edit.Edit.CopyVariation;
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
import org.g2kit.edit.Edits;
import org.g2kit.edit.Modules;
import org.g2kit.edit.PerformanceEdit.AssignGlobalKnob;
import org.g2kit.edit.PerformanceEdit.FreeGlobalKnob;
import org.g2kit.format.bits.BitReader;
import org.g2kit.format.section.DescriptionSection;
import org.g2kit.format.section.Section;
import org.g2kit.format.section.SectionType;
import org.g2kit.model.Area;
import org.g2kit.model.Cable;
import org.g2kit.model.CableColor;
import org.g2kit.model.Controller;
import org.g2kit.model.Description;
import org.g2kit.model.GlobalKnob;
import org.g2kit.model.Jack;
import org.g2kit.model.KnobAssignment;
import org.g2kit.model.Label;
import org.g2kit.model.Morph;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Slot;
import org.g2kit.model.Text;
import org.g2kit.model.Variation;
import org.g2kit.model.VoiceMode;
import org.g2kit.protocol.SectionEdits;

/** The commands that edit a slot's patch. Each starts with the slot, which has been taken from its arguments. */
final class EditCommands {

    /** Those that {@code seq} takes, and of them those that it puts last. */
    private static final Map<String, BiConsumer<Args, Batch>> IN_SEQ = new HashMap<>();

    private static final Set<String> DEFERRED = Set.of("set-param", "set-module-mode");
    private static final Map<String, BiConsumer<Args, Batch>> ALONE = new HashMap<>();

    static {
        IN_SEQ.put("add-module", EditCommands::addModule);
        IN_SEQ.put("del-module", EditCommands::deleteModule);
        IN_SEQ.put(
                "move-module",
                (args, batch) -> batch.add(new MoveModule(
                        args.area(), args.module(), args.number("column", 0, 127), args.number("row", 0, 127))));
        IN_SEQ.put(
                "set-module-color",
                (args, batch) -> batch.add(new ColorModule(args.area(), args.module(), args.number("colour", 0, 24))));
        IN_SEQ.put("set-module-name", EditCommands::renameModule);
        IN_SEQ.put(
                "set-module-mode",
                (args, batch) -> batch.add(new SetMode(
                        args.area(), args.module(), args.number("mode", 0, 15), args.number("value", 0, 63))));
        IN_SEQ.put(
                "set-module-uprate",
                (args, batch) -> batch.add(new SetUprate(args.area(), args.module(), args.flag("uprate"))));
        IN_SEQ.put(
                "set-mutation-lock",
                (args, batch) -> batch.add(new SetLocked(args.area(), args.module(), args.flag("lock"))));
        IN_SEQ.put("set-module-labels", EditCommands::labels);
        IN_SEQ.put(
                "set-param-label",
                (args, batch) ->
                        batch.addAll(Modules.label(batch.patch(), args.param(), labels(args, Integer.MAX_VALUE))));
        IN_SEQ.put("add-cable", (args, batch) -> batch.add(new AddCable(args.area(), cable(color(args), args))));
        IN_SEQ.put("set-cable-color", EditCommands::recolor);
        IN_SEQ.put("del-cable", (args, batch) -> batch.add(new DeleteCable(args.area(), args.jack(), args.jack())));
        IN_SEQ.put(
                "set-param",
                (args, batch) -> batch.add(new SetParam(args.param(), args.number("value", 0, 127), args.variation())));
        IN_SEQ.put("assign-knob", (args, batch) -> batch.add(new AssignKnob(knob(args))));
        IN_SEQ.put("deassign-knob", (args, batch) -> batch.add(new FreeKnob(args.knob())));
        IN_SEQ.put(
                "assign-global-knob",
                (args, batch) -> batch.addGlobal(new AssignGlobalKnob(new GlobalKnob(args.slot(), knob(args)))));
        IN_SEQ.put("deassign-global-knob", (args, batch) -> batch.addGlobal(new FreeGlobalKnob(args.knob())));

        ALONE.put("copy-variation", (args, batch) -> batch.add(new CopyVariation(args.variation(), args.variation())));
        withBatchForm("set-morph-range", EditCommands::morph);
        withBatchForm("assign-midicc", EditCommands::controller);
        withBatchForm(
                "deassign-midicc",
                (args, batch) -> batch.add(new FreeController(args.number("controller", 0, Controller.MAX_CC))));
        ALONE.put("set-patch-name", (args, batch) -> batch.add(new Rename(args.name("name", Text.MAX_NAME))));
        ALONE.put("set-patch-notes", (args, batch) -> batch.add(new SetNotes(args.text("notes"))));
        ALONE.put("set-patch-description", EditCommands::description);
        ALONE.put(
                "voice-mode",
                (args, batch) -> voices(
                        batch, batch.patch().description().voices(), VoiceMode.values()[args.number("mode", 0, 3)]));
        ALONE.put(
                "voice-count",
                (args, batch) -> voices(
                        batch,
                        args.number("count", 1, Description.MAX_VOICES),
                        batch.patch().description().voiceMode()));
        ALONE.put("send-sections", EditCommands::sections);
    }

    private EditCommands() {}

    private static void withBatchForm(String name, BiConsumer<Args, Batch> one) {
        IN_SEQ.put(name, one);
        IN_SEQ.put(name + "-batch", (args, batch) -> {
            do {
                one.accept(args, batch);
            } while (args.hasMore());
        });
    }

    static void addTo(Commands commands, Synth synth) {
        Stream.of(IN_SEQ, ALONE)
                .forEach(table -> table.forEach((name, command) ->
                        commands.action(name, args -> send(synth, args.slot(), batch -> command.accept(args, batch)))));
        commands.action("seq", args -> seq(synth, args));
        commands.action("variation", args -> {
            Slot first = args.nextMatches("[A-Da-d]") ? args.slot() : null;
            Edit select = new SelectVariation(new Variation(args.number("variation", 1, Variation.LIVE) - 1));
            send(synth, first == null ? args.slot() : first, batch -> batch.add(select));
        });
    }

    private static void send(Synth synth, Slot slot, Consumer<Batch> fill) throws IOException {
        Synth.await(synth.editPerformance(performance -> {
            Batch batch = new Batch(performance, slot);
            fill.accept(batch);
            return batch.finish();
        }));
    }

    private static void seq(Synth synth, Args entries) throws IOException {
        List<Consumer<Batch>> first = new ArrayList<>();
        List<Consumer<Batch>> last = new ArrayList<>();
        Set<Slot> slots = EnumSet.noneOf(Slot.class);
        while (entries.hasMore()) {
            Args args = Args.of(entries.node("command"));
            String name = args.text("command");
            BiConsumer<Args, Batch> command = IN_SEQ.get(name);
            if (command == null) {
                throw Refusal.invalid(Args.quoted(name) + " cannot be part of a seq.");
            }
            slots.add(args.slot());
            (DEFERRED.contains(name) ? last : first).add(batch -> command.accept(args, batch));
        }
        first.addAll(last);
        if (slots.size() > 1) {
            throw Refusal.invalid("The commands of a seq must all be for one slot.");
        }
        for (Slot slot : slots) {
            send(synth, slot, batch -> first.forEach(command -> command.accept(batch)));
        }
    }

    private static void addModule(Args args, Batch batch) {
        Area area = args.area();
        int id = args.number("type", 0, 255);
        ModuleType type =
                Catalog.moduleType(id).orElseThrow(() -> Refusal.invalid("There is no module type " + id + "."));
        PatchModule module = PatchModule.of(
                        type, args.module(), "", args.number("column", 0, 127), args.number("row", 0, 127))
                .withColor(args.number("colour", 0, 24));
        for (int mode = 0,
                        count = args.number("number of modes", 0, type.modes().size());
                mode < count;
                mode++) {
            module = module.withMode(mode, args.number("mode", 0, 63));
        }
        for (int param = 0, count = args.number("number of params", 0, 127); param < count; param++) {
            // Other editors count a few params that the synth does not have.
            int value = args.number(
                    "value of param " + param,
                    0,
                    module.paramType(param).map(ParamType::acceptedMax).orElse(127));
            module = param < module.paramCount() ? module.withValue(param, Variation.EVERY, value) : module;
        }
        batch.add(new AddModule(
                area,
                module.withName(args.hasMore() ? args.text("name") : "Module")
                        .withLocked(args.hasMore() && args.flag("lock"))));
    }

    /** Whatever the client has left on the module goes first, because a morph left behind upsets the synth. */
    private static void deleteModule(Args args, Batch batch) {
        Area area = args.area();
        int module = args.module();
        batch.addAll(Assignments.release(batch.patch(), area, module));
        batch.patch().area(area).cables().stream()
                .filter(cable -> cable.touches(module))
                .forEach(cable -> batch.add(new DeleteCable(area, cable.from(), cable.to())));
        batch.add(new DeleteModule(area, module));
    }

    private static void renameModule(Args args, Batch batch) {
        RenameModule rename = new RenameModule(args.area(), args.module(), args.name("name", Text.MAX_NAME));
        if (rename.name().isEmpty()) {
            throw Refusal.invalid("A module's name cannot be empty.");
        }
        batch.add(rename);
    }

    private static List<String> labels(Args args, int count) {
        List<String> labels = new ArrayList<>();
        while (labels.size() < count && (args.hasMore() || count < Integer.MAX_VALUE)) {
            labels.add(args.name("label", Label.MAX_LENGTH));
        }
        return labels;
    }

    /** Labels that are not given become the default ones, so that the block keeps its size. */
    private static void labels(Args args, Batch batch) {
        Area area = args.anyArea();
        int index = args.module();
        PatchModule module = batch.patch()
                .module(area, index)
                .orElseThrow(() -> Refusal.invalid("There is no module " + index + " in the " + area.title() + "."));
        Patch patch = batch.patch()
                .withModule(
                        area,
                        module.withLabels(module.labels().stream()
                                        .filter(Label.View.class::isInstance)
                                        .toList())
                                .completed(Variation.LIVE));
        while (args.hasMore()) {
            patch = Edits.apply(
                    patch,
                    Modules.label(
                            patch,
                            new ParamRef(area, index, args.number("param", 0, 127)),
                            labels(args, args.number("number of labels", 1, 16))));
        }
        batch.add(new SetLabels(
                area, index, patch.module(area, index).orElseThrow().labels()));
    }

    private static CableColor color(Args args) {
        return CableColor.ALL.get(args.number("colour", 0, 6));
    }

    private static Cable cable(CableColor color, Args args) {
        Jack one = args.jack();
        Jack other = args.jack();
        if (one.isOutput() && other.isOutput()) {
            throw Refusal.invalid("A cable must end at an input.");
        }
        return one.isOutput() ? new Cable(one, other, color) : new Cable(other, one, color);
    }

    /** The older form has the colour last. It is taken only if the newer one names no cable. */
    private static void recolor(Args args, Batch batch) {
        Area area = args.area();
        Args older = args.copy();
        try {
            batch.add(new RecolorCable(area, cable(color(args), args)));
        } catch (Refusal | IllegalArgumentException notTheNewerForm) {
            try {
                batch.add(new RecolorCable(area, cable(CableColor.WHITE, older).withColor(color(older))));
            } catch (Refusal | IllegalArgumentException notTheOlderForm) {
                notTheNewerForm.addSuppressed(notTheOlderForm);
                throw notTheNewerForm;
            }
        }
    }

    private static KnobAssignment knob(Args args) {
        ParamRef param = args.param();
        return new KnobAssignment(args.knob(), param, args.hasMore() && args.flag("led") ? 1 : 0);
    }

    private static void morph(Args args, Batch batch) {
        ParamRef param = args.param();
        int range = args.number("range", -127, 127);
        batch.add(new SetMorph(new Morph(param, args.number("group", 0, Morph.GROUPS - 1), range), args.variation()));
    }

    private static void controller(Args args, Batch batch) {
        ParamRef param = args.param();
        batch.addAll(Assignments.controller(batch.patch(), param, args.number("controller", 0, Controller.MAX_CC)));
    }

    /** The older form lacks the last byte, which holds nothing known. */
    private static void description(Args args, Batch batch) {
        byte[] body = args.hex();
        if (body.length != 14 && body.length != 15) {
            throw Refusal.invalid(
                    "A description has 15 bytes, not " + body.length + ". The synth refuses any other length.");
        }
        batch.add(new SetDescription(
                ((DescriptionSection) SectionType.DESCRIPTION.read(new BitReader(Arrays.copyOf(body, 15))))
                        .description()));
    }

    private static void voices(Batch batch, int count, VoiceMode mode) {
        batch.add(new SetDescription(batch.patch().description().withVoices(count, mode)));
    }

    private static void sections(Args args, Batch batch) {
        Patch wanted = batch.patch();
        for (Section section : Section.readAll(args.bytes())) {
            wanted = SectionEdits.apply(wanted, section);
        }
        batch.addAll(Diff.between(batch.patch(), wanted));
        batch.addAll(Diff.inVariation(batch.patch(), wanted, Variation.SCRATCH));
    }
}
