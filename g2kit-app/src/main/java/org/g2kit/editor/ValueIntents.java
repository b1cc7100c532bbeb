package org.g2kit.editor;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.g2kit.catalog.ParamType;
import org.g2kit.catalog.Scale;
import org.g2kit.edit.Edit;
import org.g2kit.edit.EditException;
import org.g2kit.edit.Modules;
import org.g2kit.edit.Words;
import org.g2kit.model.Category;
import org.g2kit.model.Description;
import org.g2kit.model.Label;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.Text;
import org.g2kit.model.Variation;
import org.g2kit.model.VoiceMode;

/** Values, modes, labels, variations, and what belongs to a patch as a whole. */
final class ValueIntents {
    private final Workspace workspace;

    ValueIntents(Workspace workspace, Intents intents) {
        this.workspace = workspace;
        intents.on("set", this::set);
        intents.on(
                "press",
                in -> workspace.send(
                        in.slot(),
                        patch -> List.of(new Edit.SetParam(
                                in.param(),
                                in.flag("down") ? 1 : 0,
                                patch.description().variation()))));
        intents.on(
                "mode",
                in -> edit(
                        "Change mode",
                        in,
                        patch -> List.of(new Edit.SetMode(
                                in.area(), in.number("module"), in.number("mode"), in.number("value")))));
        intents.on("label", in -> edit("Rename button", in, patch -> label(patch, in)));
        intents.on("selectParam", in -> workspace.await(workspace.synth().selectParam(in.slot(), in.param())));
        intents.on(
                "variation",
                in -> workspace.send(in.slot(), patch -> List.of(new Edit.SelectVariation(in.variation("variation")))));
        intents.on(
                "copyVariation",
                in -> edit(
                        "Copy variation",
                        in,
                        patch -> in.numbers("to").stream()
                                .<Edit>map(to -> new Edit.CopyVariation(in.variation("from"), new Variation(to)))
                                .toList()));
        intents.on(
                "rename",
                in -> edit("Rename patch", in, patch -> List.of(new Edit.Rename(in.plainText("name", Text.MAX_NAME)))));
        intents.on("notes", in -> edit("Edit notes", in, patch -> notes(patch, storable(in.text("text")))));
        intents.on("describe", in -> edit("Patch settings", in, patch -> describe(patch.description(), in)));
        intents.on(
                "view",
                in -> workspace.send(in.slot(), patch -> {
                    Description old = patch.description();
                    return List.of(new Edit.SetDescription(old.withView(
                            in.numberOr("splitter", old.splitter()),
                            in.numberOr("visibleCables", old.visibleCables()))));
                }));
    }

    private void edit(String label, Intent in, Function<Patch, List<Edit>> gesture) throws IOException {
        workspace.edit(label, in.slot(), in.drag(), gesture);
    }

    /** The selected variation, and with it those that the tab edits together. */
    static List<Variation> variations(Patch patch, Intent in) {
        Variation selected = patch.description().variation();
        List<Variation> linked = in.has("variations")
                ? in.numbers("variations").stream()
                        .distinct()
                        .map(Variation::new)
                        .toList()
                : List.of();
        return linked.contains(selected) ? linked : List.of(selected);
    }

    private void set(Intent in) throws IOException {
        ParamRef param = in.param();
        edit(Words.param(workspace.performance().patch(in.slot()), param), in, patch -> {
            int value = value(patch, param, in);
            return variations(patch, in).stream()
                    .filter(variation -> patch.value(param, variation) != value)
                    .<Edit>map(variation -> new Edit.SetParam(param, value, variation))
                    .toList();
        });
    }

    private int value(Patch patch, ParamRef param, Intent in) {
        if (!patch.has(param)) {
            throw new EditException(Words.noSuchParam(patch, param));
        }
        Variation variation = patch.description().variation();
        Optional<ParamType> type = patch.paramType(param);
        int max = type.map(ParamType::max).orElse(127);
        if (in.has("text") && type.isPresent()) {
            Scale scale = patch.module(param).orElseThrow().scale(type.get(), variation);
            String typed = "'" + in.text("text") + "'";
            Scale.Match match = scale.match(in.text("text"))
                    .orElseThrow(() -> new EditException(
                            typed + " is not a value of " + Words.param(patch, param) + ". " + scale.hint()));
            if (!match.doubt().isEmpty()) {
                workspace.notice(typed + " is taken as " + scale.text(match.raw()) + ". " + match.doubt());
            }
            return match.raw();

        } else if (in.flag("reset")) {
            return type.map(ParamType::defaultValue).orElse(0);
        }
        return in.has("by")
                ? Math.max(0, Math.min(max, patch.value(param, variation) + in.number("by", -127, 127)))
                : in.number("value");
    }

    private static List<Edit> label(Patch patch, Intent in) {
        List<String> labels = new ArrayList<>(patch.module(in.param())
                .map(module -> module.labelsOf(in.number("param")))
                .orElse(List.of()));
        labels.set(in.number("option", 0, labels.size() - 1), in.plainText("text", Label.MAX_LENGTH));
        return Modules.label(patch, in.param(), labels);
    }

    /** Keyboards put in typographic marks unasked, and refusing one would throw away all that was typed. */
    private String storable(String typed) {
        StringBuilder text = new StringBuilder();
        Set<String> changes = new LinkedHashSet<>();
        typed.codePoints().forEach(code -> {
            String given = Character.toString(code);
            int mark = "\u2018\u2019\u201A\u201C\u201D\u201E\u2013\u2014".indexOf(code);
            String plain =
                    code <= 0xFF ? given : mark >= 0 ? "'''\"\"\"--".substring(mark, mark + 1) : Text.fit(given, 3);
            text.append(plain);
            if (!plain.equals(given)) {
                changes.add(given + " became " + plain);
            }
        });
        if (!changes.isEmpty()) {
            workspace.notice("The G2 lacks some characters of the notes: " + String.join(", ", changes) + ".");
        }
        return text.toString();
    }

    /** A browser turns every line break into LF. They go back as the kind that the notes had, so no byte is added. */
    private static List<Edit> notes(Patch patch, String typed) {
        String old = patch.notes();
        String text = typed.replaceAll("\r\n|\r|\n", old.contains("\r\n") ? "\r\n" : old.contains("\n") ? "\n" : "\r");
        return text.equals(old) ? List.of() : List.of(new Edit.SetNotes(text));
    }

    private static List<Edit> describe(Description old, Intent in) {
        Description changed = old.withVoices(
                        in.numberOr("voices", old.voices()),
                        in.has("voiceMode") ? in.choice("voiceMode", VoiceMode.class) : old.voiceMode())
                .withCategory(
                        new Category(in.numberOr("category", old.category().code())));
        return changed.equals(old) ? List.of() : List.of(new Edit.SetDescription(changed));
    }
}
