package org.g2kit.editor.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.g2kit.catalog.Catalog;
import org.g2kit.catalog.ModuleType;
import org.g2kit.catalog.ParamType;
import org.g2kit.editor.api.GraphView;
import org.g2kit.editor.api.GraphView.TraceView;
import org.g2kit.editor.view.Panel.Line;
import org.g2kit.engine.graph.GraphKind;
import org.g2kit.model.ParamValues;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Variation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EveryGraphTest {
    private static final String WITHOUT_A_CABLE_OR_A_KEY = ".*Mod|FmAmount|FmMode|FmLin|Kbt|KB";
    private static final String PITCH_RATE_AND_LEVEL = "Coarse|Fine|TuneMode|Rate|Range|PolyMono|Level|Lev";
    private static final String ONLY_AT_A_SECOND_NOTE = "Reset";

    static List<String> types() {
        return Catalog.moduleTypes().stream()
                .filter(type -> GraphKind.of(type).isPresent())
                .map(ModuleType::name)
                .toList();
    }

    private static boolean oughtToShow(String type, String dial) {
        return type.equals("Operator")
                ? dial.matches("[RL]\\d|Active")
                : Stream.of(WITHOUT_A_CABLE_OR_A_KEY, PITCH_RATE_AND_LEVEL, ONLY_AT_A_SECOND_NOTE)
                        .noneMatch(dial::matches);
    }

    /** It is turned half way, since a phase at its top is where it started. */
    private static boolean changes(ParamType dial, Panel panel) {
        return !cabled(panel.with(dial.name(), 0)).equals(cabled(panel.with(dial.name(), (dial.max() + 1) / 2)));
    }

    private static GraphView cabled(Panel panel) {
        return panel.graph(panel.type().outputs().get(0).name());
    }

    /** Many dials matter only while another is set in some way, so each is tried in several settings. */
    private static List<Panel> settings(String type) {
        Random random = new Random(1);
        List<Panel> settings = new ArrayList<>();
        for (int i = 0; i < 12; i++) {
            Panel panel = Panel.of(type);
            for (ParamType dial : panel.dials()) {
                panel = panel.with(dial.name(), random.nextInt(dial.max() + 1));
            }
            settings.add(panel);
        }
        return settings;
    }

    @ParameterizedTest
    @MethodSource("types")
    void theDialsThatOughtToShowChangeItAndNoOthers(String type) {
        List<Panel> settings = settings(type);
        List<ParamType> dials = Panel.of(type).dials();
        assertThat(dials.stream()
                        .filter(dial -> settings.stream().anyMatch(panel -> changes(dial, panel)))
                        .map(ParamType::name))
                .containsExactlyElementsOf(dials.stream()
                        .map(ParamType::name)
                        .filter(dial -> oughtToShow(type, dial))
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("types")
    void eachOptionOfASwitchThatShowsHasAGraphOfItsOwn(String type) {
        List<Panel> settings = settings(type);
        for (ParamType dial : Panel.of(type).dials()) {
            // An algorithm shows only whether there is feedback.
            if (dial.max() < 32
                    && oughtToShow(type, dial.name())
                    && !dial.name().equals("Feedback")) {
                assertThat(settings)
                        .as(dial.name())
                        .anyMatch(panel -> IntStream.rangeClosed(0, dial.max())
                                        .mapToObj(option -> cabled(panel.with(dial.name(), option)))
                                        .distinct()
                                        .count()
                                > dial.max());
            }
        }
    }

    @ParameterizedTest
    @MethodSource("types")
    void aTraceRunsFromLeftToRightInsideTheGraph(String type) {
        List<Panel> settings = new ArrayList<>(settings(type));
        settings.addAll(List.of(withAll(type, dial -> 0), withAll(type, ParamType::max)));
        for (Panel panel : settings) {
            for (TraceView trace : panel.graph().traces()) {
                Line line = new Line(trace.points());
                assertThat(trace.points()).hasSizeLessThan(1000).allMatch(place -> place >= 0 && place <= 1000);
                assertThat(line.numbers().mapToObj(line::x).toList())
                        .isSorted()
                        .startsWith(0.0)
                        .endsWith(1.0);
            }
        }
    }

    private static Panel withAll(String type, ToIntFunction<ParamType> value) {
        Panel panel = Panel.of(type);
        for (ParamType dial : panel.dials()) {
            panel = panel.with(dial.name(), value.applyAsInt(dial));
        }
        return panel;
    }

    @ParameterizedTest
    @MethodSource("types")
    void aValueBeyondItsRangeIsTheHighestAndAMissingOneTheDefault(String type) {
        assertThat(withAll(type, dial -> Math.min(dial.max() + 9, dial.max() < 50 ? 63 : 127))
                        .graph())
                .isEqualTo(withAll(type, ParamType::acceptedMax).graph());
        PatchModule bare = Panel.of(type).module().withValues(ParamValues.NONE).withModes(List.of());
        assertThat(new GraphViews().of(bare, Variation.FIRST, Set.of(40)))
                .contains(Panel.of(type).graph());
    }

    @ParameterizedTest
    @ValueSource(strings = {"OscB", "LfoA", "Operator", "FltNord", "FltComb", "EqPeak", "Saturate"})
    void aModuleThatIsSwitchedOffShowsTheSameLineFaintly(String type) {
        TraceView on = Panel.of(type).graph().traces().get(0);
        assertThat(on.faint()).isFalse();
        assertThat(Panel.of(type).with("Active", 0).graph().traces()).containsExactly(new TraceView(on.points(), true));
    }

    @Test
    void aGraphIsMadeAgainOnlyForAChangeThatItShows() {
        GraphViews graphs = new GraphViews();
        Panel filter = Panel.of("FltNord");
        GraphView first = graphs.of(filter.module(), Variation.FIRST, Set.of()).orElseThrow();
        assertThat(graphs.of(filter.with("PitchMod", 9).module().at(3, 3), Variation.FIRST, Set.of(0)))
                .containsSame(first);
        assertThat(graphs.of(filter.with("Freq", 9).module(), Variation.FIRST, Set.of()))
                .contains(filter.with("Freq", 9).graph());
    }
}
