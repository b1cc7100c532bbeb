package org.g2kit.editor.view;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.g2kit.editor.api.GraphView;
import org.g2kit.editor.api.GraphView.TraceView;
import org.g2kit.engine.graph.EnvelopePlot;
import org.g2kit.engine.graph.GraphKind;
import org.g2kit.engine.graph.ImpulseResponse;
import org.g2kit.engine.graph.OperatorLinks;
import org.g2kit.engine.graph.Plot;
import org.g2kit.engine.graph.Setting;
import org.g2kit.engine.graph.TransferPlot;
import org.g2kit.engine.graph.WavePlot;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Variation;

/** The graphs on the panels, from the engine. The latest are kept, since a module's view is made again for any change. */
final class GraphViews {
    private static final int KEPT = 512;

    private static final Axis FILTER_DECIBELS = new Axis(-48, 24);
    private static final Axis COMB_DECIBELS = new Axis(-30, 24);
    private static final Axis EQ_DECIBELS = new Axis(-20, 20);

    /** The outputs are those to choose from among several, and none for all of them. */
    private record Source(GraphKind kind, Setting setting, Set<Integer> outputs) {}

    private final Map<Source, GraphView> latest = new LinkedHashMap<>(KEPT, 0.75f, true);

    /** Empty for a type without a graph. */
    Optional<GraphView> of(PatchModule module, Variation variation, Set<Integer> cabledOutputs) {
        return module.type().flatMap(GraphKind::of).map(kind -> {
            Setting setting = Setting.of(module, variation);
            int count = setting.type().outputs().size();
            Set<Integer> outputs = cabledOutputs.stream()
                    .filter(output -> kind == GraphKind.FILTER && count > 1 && output < count)
                    .collect(Collectors.toSet());
            GraphView graph = latest.computeIfAbsent(new Source(kind, setting, outputs), GraphViews::make);
            if (latest.size() > KEPT) {
                latest.remove(latest.keySet().iterator().next());
            }
            return graph;
        });
    }

    private static GraphView make(Source source) {
        Setting setting = source.setting();
        return switch (source.kind()) {
            case WAVE -> plotted(WavePlot.of(setting), setting);
            case ENV -> plotted(EnvelopePlot.of(setting), setting);
            case CURVE -> plotted(TransferPlot.ofShaper(setting), setting);
            case SCALER -> plotted(TransferPlot.ofScaler(setting), setting);
            case FILTER -> response(source, FILTER_DECIBELS);
            case COMB -> response(source, COMB_DECIBELS);
            case EQ -> response(source, EQ_DECIBELS);
            case ALGORITHM -> new GraphView(List.of(), 0, null, OperatorViews.of(OperatorLinks.of(setting)));
        };
    }

    private static GraphView plotted(Plot plot, Setting setting) {
        double[] values = plot.values();
        Axis across = new Axis(0, values.length - 1);
        Axis up = new Axis(plot.bottom(), plot.top());
        Trace trace = new Trace();
        for (int i = 0; i < values.length; i++) {
            trace.add(across.place(i), up.place(values[i]));
        }
        return new GraphView(
                List.of(new TraceView(trace.points(), !setting.isActive())),
                up.place(0),
                plot.release().isPresent() ? across.place(plot.release().getAsInt()) : null,
                List.of());
    }

    private static GraphView response(Source source, Axis decibels) {
        double[][] responses = ImpulseResponse.of(source.setting(), Spectrum.LENGTH);
        boolean showsAll = source.outputs().isEmpty();
        boolean isFaint = !source.setting().isActive() || (showsAll && responses.length > 1);
        List<TraceView> traces = new ArrayList<>();
        for (int output = 0; output < responses.length; output++) {
            if (showsAll || source.outputs().contains(output)) {
                traces.add(
                        new TraceView(Spectrum.of(responses[output], decibels).points(), isFaint));
            }
        }
        return new GraphView(List.copyOf(traces), decibels.place(0), null, List.of());
    }
}
