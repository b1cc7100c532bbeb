package org.g2kit.editor.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.g2kit.device.SynthSettings;
import org.g2kit.edit.Edit;
import org.g2kit.edit.Edits;
import org.g2kit.editor.workspace.UndoHistory.Direction;
import org.g2kit.editor.workspace.UndoHistory.Moment;
import org.g2kit.editor.workspace.UndoHistory.Step;
import org.g2kit.model.Area;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.protocol.Address;
import org.g2kit.testing.Sketch;
import org.g2kit.virtual.VirtualG2;
import org.junit.jupiter.api.Test;

class UndoHistoryTest {
    private static final SynthSettings SETTINGS = VirtualG2.inMemory().settings();
    private static final int BOUND = 100_000;

    private final List<String> notices = new ArrayList<>();
    private final UndoHistory history = new UndoHistory(BOUND, notices::add);
    private Moment now = new Moment(OpenDocuments.of(Performance.empty("")), SETTINGS);

    private void step(String label, String drag, Patch patch) {
        Moment next = now.at(now.performance().withPatch(Slot.A, patch));
        history.record(new Step(label, Address.A, false, drag, now, next));
        now = next;
    }

    private void turn(String drag, int value) {
        Edit edit = new Edit.SetParam(new ParamRef(Area.VOICE, 2, 0), value, Variation.FIRST);
        step("Turn", drag, Edits.apply(now.performance().patch(Slot.A), edit));
    }

    @Test
    void theOldestStepsGoAtTheBoundAndTheUserIsToldOnce() {
        for (int i = 0; i < 100; i++) {
            step("Open " + i, null, Sketch.voice());
        }
        assertThat(history.bytes()).isBetween(BOUND * 9L / 10, (long) BOUND);
        assertThat(history.steps())
                .map(Step::label)
                .endsWith("Open 98", "Open 99")
                .doesNotContain("Open 0");
        assertThat(notices).singleElement().asString().contains("forgets its oldest steps");
    }

    @Test
    void whatStepsShareCountsOnceAndSoDoesADrag() {
        step("Open", null, Sketch.voice());
        long opened = history.bytes();
        turn(null, 1);
        long turned = history.bytes() - opened;
        assertThat(turned).isPositive().isLessThan(opened * 2 / 3);
        IntStream.range(2, 100).forEach(value -> turn("one drag", value));
        assertThat(history.bytes()).isEqualTo(opened + 2 * turned);
    }

    @Test
    void stepsThatAreForgottenGiveTheirRoomBack() {
        step("Open", null, Sketch.voice());
        turn(null, 1);
        history.moved(
                Direction.UNDO, Slot.A, history.next(Direction.UNDO, Slot.A).orElseThrow());
        history.forget(Set.of(Address.A));
        assertThat(history.bytes()).isZero();
        assertThat(Stream.of(Direction.values()).map(way -> history.next(way, Slot.A)))
                .containsOnly(Optional.empty());
    }
}
