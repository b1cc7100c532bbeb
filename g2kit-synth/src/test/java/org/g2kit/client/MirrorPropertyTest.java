package org.g2kit.client;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.g2kit.edit.Assignments;
import org.g2kit.edit.Diff;
import org.g2kit.edit.EditException;
import org.g2kit.edit.Edits;
import org.g2kit.edit.PerformanceEdit;
import org.g2kit.edit.PerformanceEdit.SetSettings;
import org.g2kit.model.Knob;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.protocol.Address;
import org.g2kit.testing.RandomGestures;
import org.g2kit.virtual.VirtualG2;

class MirrorPropertyTest {
    @Property(tries = 10, seed = "3", shrinking = net.jqwik.api.ShrinkingMode.OFF)
    void theMirrorEqualsAFreshReadAfterEveryGestureUndoAndPanelChange(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        RandomGestures gestures = new RandomGestures(random);
        VirtualG2 g2 = VirtualG2.inMemory();
        Deque<Performance> history = new ArrayDeque<>();
        try (Synth synth = new Synth(g2).connect()) {
            for (int step = 0; step < 300; step++) {
                Performance before = synth.state().performance();
                Slot slot = Slot.ALL.get(random.nextInt(2) * 3);
                int choice = random.nextInt(30);
                if (choice < 5) {
                    panel(g2, gestures, slot, choice);
                } else {
                    List<PerformanceEdit> edits = choice < 9 && !history.isEmpty()
                            ? Diff.between(before, history.pop())
                            : choice == 9
                                    ? Assignments.globalKnob(
                                            before,
                                            slot,
                                            gestures.param(before.patch(slot)),
                                            new Knob(random.nextInt(6)))
                                    : choice == 10
                                            ? List.of(new SetSettings(before.settings()
                                                    .withFocus(slot)
                                                    .withSlot(slot, own -> own.withRange(random.nextInt(2), 127))))
                                            : Edits.inSlot(before, slot, gestures.allowed(before.patch(slot)));
                    Synth.await(synth.editPerformance(now -> edits));
                    assertThat(g2.performance().normalized())
                            .isEqualTo(Edits.apply(before, edits).normalized());
                    if (choice >= 9) {
                        history.push(before);
                    }
                }
                // The first round trip lets the mirror catch up with the panel.
                Synth.await(synth.run(Session::readTempo));
                assertThat(synth.state().performance().normalized())
                        .isEqualTo(Synth.await(synth.call(Session::readPerformance))
                                .normalized());
                assertThat(g2.complaints()).isEmpty();
            }
        }
    }

    private static void panel(VirtualG2 g2, RandomGestures gestures, Slot slot, int choice) {
        try {
            switch (choice) {
                case 0 -> g2.panel().load(Address.of(slot), gestures.patch(25));
                case 1 -> g2.panel().focus(slot);
                default ->
                    g2.panel()
                            .change(slot, gestures.panelChange(g2.performance().patch(slot)));
            }
        } catch (EditException twentySixthMorph) {
            assertThat(twentySixthMorph).hasMessageContaining("25");
        }
    }
}
