package org.g2kit.editor.intents;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.g2kit.catalog.ParamType;
import org.g2kit.catalog.Scale;
import org.g2kit.edit.DrumPresets;
import org.g2kit.edit.Edit;
import org.g2kit.edit.EditException;
import org.g2kit.edit.Modules;
import org.g2kit.edit.NoteSpan;
import org.g2kit.edit.VocoderButton;
import org.g2kit.edit.Words;
import org.g2kit.editor.api.ValueIntent;
import org.g2kit.editor.api.ValueIntent.PressButton;
import org.g2kit.editor.api.ValueIntent.ResetValue;
import org.g2kit.editor.api.ValueIntent.RouteVocoder;
import org.g2kit.editor.api.ValueIntent.SelectParam;
import org.g2kit.editor.api.ValueIntent.SetLabel;
import org.g2kit.editor.api.ValueIntent.SetMode;
import org.g2kit.editor.api.ValueIntent.SetValue;
import org.g2kit.editor.api.ValueIntent.StepDrumPreset;
import org.g2kit.editor.api.ValueIntent.StepNoteSpan;
import org.g2kit.editor.api.ValueIntent.StepValue;
import org.g2kit.editor.api.ValueIntent.TypeValue;
import org.g2kit.editor.workspace.Workspace;
import org.g2kit.model.Label;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.jspecify.annotations.Nullable;

/** Carries out each {@link ValueIntent}. */
final class ValueHandlers {
    private final Workspace workspace;

    ValueHandlers(Workspace workspace) {
        this.workspace = workspace;
    }

    List<Route<?>> routes() {
        return List.of(
                Route.command(SetValue.class, in -> set(in, in.drag(), patch -> in.value())),
                Route.command(StepValue.class, in -> set(in, in.drag(), patch -> stepped(patch, in))),
                Route.command(TypeValue.class, in -> set(in, null, patch -> typed(patch, in))),
                Route.command(ResetValue.class, in -> set(in, null, patch -> defaultOf(patch, in.param()))),
                Route.command(PressButton.class, new PushButtons(workspace)::press),
                Route.command(
                        StepDrumPreset.class,
                        in -> workspace.edit("Drum preset", in.slot(), patch -> preset(patch, in))),
                Route.command(RouteVocoder.class, this::route),
                Route.command(
                        StepNoteSpan.class,
                        in -> workspace.edit("Change the notes on show", in.slot(), patch -> span(patch, in))),
                Route.command(SetMode.class, this::setMode),
                Route.command(
                        SetLabel.class, in -> workspace.edit("Rename button", in.slot(), patch -> label(patch, in))),
                Route.command(
                        SelectParam.class,
                        in -> workspace.await(workspace.synth().selectParam(in.slot(), in.param()))));
    }

    private void set(ValueIntent.OfParam in, @Nullable String drag, ToIntFunction<Patch> wanted) throws IOException {
        ParamRef param = in.param();
        Function<Patch, List<Edit>> gesture = patch -> {
            if (!patch.has(param)) {
                throw new EditException(Words.noSuchParam(patch, param));
            }
            int value = wanted.applyAsInt(patch);
            return LinkedVariations.inEach(
                    patch,
                    in.linked(),
                    variation -> patch.value(param, variation) == value
                            ? List.of()
                            : List.of(new Edit.SetParam(param, value, variation)));
        };
        Patch now = workspace.patch(in.slot());
        if (PushButtons.isOne(now, param)) {
            workspace.send(in.slot(), gesture);
        } else {
            workspace.edit(Words.param(now, param), in.slot(), drag, gesture);
        }
    }

    private static int stepped(Patch patch, StepValue in) {
        int max = patch.paramType(in.param()).map(ParamType::max).orElse(127);
        return Math.max(
                0, Math.min(max, patch.value(in.param(), patch.description().variation()) + in.by()));
    }

    private static int defaultOf(Patch patch, ParamRef param) {
        return patch.paramType(param).map(ParamType::defaultValue).orElse(0);
    }

    private int typed(Patch patch, TypeValue in) {
        String refusal = "'" + in.text() + "' is not a value of " + Words.param(patch, in.param()) + ". ";
        Optional<ParamType> type = patch.paramType(in.param());
        if (type.isEmpty()) {
            if (!in.text().strip().matches("\\d{1,3}")) {
                throw new EditException(refusal + "Its type is not known, so it takes a number from 0 to 127.");
            }
            return Integer.parseInt(in.text().strip());
        }
        Scale scale = patch.module(in.param())
                .orElseThrow()
                .scale(type.get(), patch.description().variation());
        Scale.Match match = scale.match(in.text()).orElseThrow(() -> new EditException(refusal + scale.hint()));
        if (!match.doubt().isEmpty()) {
            workspace.notice("'" + in.text() + "' is taken as " + scale.text(match.raw()) + ". " + match.doubt());
        }
        return match.raw();
    }

    private static List<Edit> preset(Patch patch, StepDrumPreset in) {
        int preset = DrumPresets.next(patch, in.area(), in.module(), in.up(), in.lastMatched());
        return LinkedVariations.inEach(
                patch, in.linked(), variation -> DrumPresets.load(patch, in.area(), in.module(), preset, variation));
    }

    /** Variations that are edited together get the same routing, also a random one. */
    private void route(RouteVocoder in) throws IOException {
        List<Integer> routing = in.button().routing(ThreadLocalRandom.current());
        workspace.edit(
                "Route the bands",
                in.slot(),
                patch -> LinkedVariations.inEach(
                        patch,
                        in.linked(),
                        variation -> VocoderButton.route(patch, in.area(), in.module(), routing, variation)));
    }

    private static List<Edit> span(Patch patch, StepNoteSpan in) {
        return NoteSpan.step(patch, in.area(), in.module(), in.zoomBy(), in.octaveBy());
    }

    private void setMode(SetMode in) throws IOException {
        Edit edit = new Edit.SetMode(in.area(), in.module(), in.mode(), in.value());
        workspace.edit("Change mode", in.slot(), in.drag(), patch -> List.of(edit));
    }

    private List<Edit> label(Patch patch, SetLabel in) {
        List<String> labels = new ArrayList<>(patch.module(in.param())
                .map(module -> module.labelsOf(in.param().param()))
                .orElse(List.of()));
        if (in.option() < 0 || in.option() >= labels.size()) {
            throw new EditException(
                    Words.param(patch, in.param()) + " has no label for the 'option' " + in.option() + ".");
        }
        labels.set(
                in.option(), TypedText.plain(in.text(), labels.get(in.option()), Label.MAX_LENGTH, workspace::notice));
        return Modules.label(patch, in.param(), labels);
    }
}
