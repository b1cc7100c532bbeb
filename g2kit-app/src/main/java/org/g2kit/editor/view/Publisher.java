package org.g2kit.editor.view;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.g2kit.client.SynthEvent;
import org.g2kit.device.Light;
import org.g2kit.edit.Adjustment;
import org.g2kit.editor.api.LightsView;
import org.g2kit.editor.api.LightsView.LightView;
import org.g2kit.editor.api.Part;
import org.g2kit.editor.http.Tabs;
import org.g2kit.editor.synth.SynthChooser;
import org.g2kit.editor.workspace.MutatorBoxes;
import org.g2kit.editor.workspace.Recovery;
import org.g2kit.editor.workspace.SideWork;
import org.g2kit.editor.workspace.Workspace;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.protocol.Address;

/** Sends the tabs what has changed. It runs on the editor's thread, after every job. */
public final class Publisher {
    private final Workspace workspace;
    private final SynthChooser chooser;
    private final Recovery recovery;
    private final Tabs tabs;
    private final ViewCache synthParts = new ViewCache();
    private final ViewCache patchParts = new ViewCache();
    private final GraphViews graphs = new GraphViews();
    private Object patchSource = List.of();
    private final Map<Slot, Comparison> comparisons = new EnumMap<>(Slot.class);

    /** It belongs to one patch, and ends when the slot gets another. */
    private record Comparison(int generation, Optional<Variation> variation) {}

    public Publisher(Workspace workspace, SynthChooser chooser, Recovery recovery, Tabs tabs) {
        this.workspace = workspace;
        this.chooser = chooser;
        this.recovery = recovery;
        this.tabs = tabs;
    }

    /** Chooses the variation whose differences from the selected one are marked. */
    public void compare(Optional<Variation> variation) {
        comparisons.put(workspace.focus(), new Comparison(generation(), variation));
    }

    private int generation() {
        return workspace.generation(Address.of(workspace.focus()));
    }

    public void publish() {
        Map<String, String> changed = new HashMap<>();
        Set<String> gone = new HashSet<>();
        synthParts.put(Part.CATALOG, true, any -> CatalogViews.catalog());
        synthParts.put(Part.KEPT, recovery.isUpToDate());
        synthParts.put(Part.SYNTH, SynthViews.synth(workspace.attached(), chooser));
        SideWork work = workspace.documents().sideWork(workspace.focus());
        synthParts.put(
                Part.ADJUSTER,
                Optional.ofNullable(work.adjustment()).map(Adjustment::amounts).orElse(Map.of()));
        synthParts.put(Part.BOXES_STAMP, work.boxes(), MutatorBoxes::hashCode);
        work.boxes().playing(workspace.patch(workspace.focus())).ifPresent(box -> synthParts.put(Part.AUDITION, box));
        SynthViews.put(synthParts, workspace);
        Optional<Variation> compared = Optional.ofNullable(comparisons.get(workspace.focus()))
                .filter(comparison -> comparison.generation() == generation())
                .flatMap(Comparison::variation);
        // A patch has hundreds of parts, which need no look while it is the same.
        Object source = List.of(workspace.performance(), compared);
        if (!source.equals(patchSource)) {
            PatchViews.put(patchParts, graphs, workspace.performance(), workspace.focus(), compared);
            patchParts.drainInto(changed, gone);
            patchSource = source;
        }
        synthParts.drainInto(changed, gone);
        if (!changed.isEmpty() || !gone.isEmpty()) {
            tabs.show(changed, gone);
        }
    }

    /** Runs on the thread of the synth's listener. */
    public static void showLights(Tabs tabs, SynthEvent.Lights frame) {
        List<LightView> lights = frame.lights().stream()
                .map(light -> new LightView(
                        light.area(),
                        light.module(),
                        light.number(),
                        light.kind() == Light.Kind.METER ? light.level() : light.lit(),
                        light.isClipping()))
                .toList();
        tabs.showOnce(frame.meters() ? Part.METERS : Part.LEDS, new LightsView(frame.slot(), lights));
    }
}
