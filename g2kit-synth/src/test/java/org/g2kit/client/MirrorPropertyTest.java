package org.g2kit.client;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.g2kit.edit.Assignments;
import org.g2kit.edit.Diff;
import org.g2kit.edit.Edit;
import org.g2kit.edit.Edit.CopyVariation;
import org.g2kit.edit.Edit.SelectVariation;
import org.g2kit.edit.Edit.SetNotes;
import org.g2kit.edit.Edit.SetParam;
import org.g2kit.edit.Edits;
import org.g2kit.edit.PerformanceEdit;
import org.g2kit.edit.PerformanceEdit.SetSettings;
import org.g2kit.model.Area;
import org.g2kit.model.Knob;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.protocol.Address;
import org.g2kit.protocol.ClockField;
import org.g2kit.protocol.RequestMessage;
import org.g2kit.testing.RandomGestures;
import org.g2kit.virtual.Fault;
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
        switch (choice) {
            case 0 -> g2.panel().load(Address.of(slot), gestures.patch(25));
            case 1 -> g2.panel().focus(slot);
            default ->
                g2.panel().change(slot, gestures.panelChange(g2.performance().patch(slot)));
        }
    }

    /** Our gestures leave the volume, the variation and the tempo alone, so the panel's last word on those has to stand. */
    @Property(tries = 10, seed = "4", shrinking = net.jqwik.api.ShrinkingMode.OFF)
    void whatThePanelDoesDuringRequestsIsNeitherMissedNorUndone(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        RandomGestures gestures = new RandomGestures(random);
        VirtualG2 g2 = VirtualG2.inMemory();
        Player player = new Player(g2, new Random(seed));
        try (Synth synth = new Synth(g2)) {
            g2.faults(player::during);
            player.allow(3);
            synth.connect();
            for (int step = 0; step < 200; step++) {
                Synth.await(synth.run(Session::readTempo));
                player.allow(3);
                int choice = random.nextInt(12);
                Slot slot = Slot.ALL.get(random.nextInt(4));
                if (choice == 0) {
                    g2.panel().load(Address.B, gestures.patch(3));
                } else if (choice < 3) {
                    Synth.await(synth.editPerformance(now -> List.of(new SetSettings(
                            choice == 1
                                    ? now.settings().withFocus(slot)
                                    : now.settings()
                                            .withKeyRanges(!now.settings().keyRanges())))));
                } else {
                    Synth.await(synth.edit(Slot.A, patch -> switch (choice) {
                        case 3 -> List.of(new SetNotes("Notes " + random.nextInt()));
                        case 4 ->
                            Variation.first(6).stream()
                                    .<Edit>map(each -> new SetParam(MUTE, random.nextInt(2), each))
                                    .toList();
                        case 5 -> List.of(new SetParam(SHARED, random.nextInt(128), Variation.FIRST));
                        default ->
                            Stream.generate(() -> gestures.allowed(patch))
                                    .filter(edits -> edits.stream().noneMatch(Player::owns))
                                    .findFirst()
                                    .orElseThrow();
                    }));
                }
                Synth.await(synth.run(Session::readTempo));
                player.allow(0);
                assertThat(Synth.await(synth.run(Session::readTempo))
                                .performance()
                                .normalized())
                        .isEqualTo(g2.performance().normalized());
                assertThat(player.actual())
                        .as("after step %d, of kind %d", step, choice)
                        .isEqualTo(player.expected);
                assertThat(g2.complaints()).isEmpty();
            }
        }
    }

    private static final ParamRef VOLUME = new ParamRef(Area.SETTINGS, 2, 0);
    private static final ParamRef MUTE = new ParamRef(Area.SETTINGS, 2, 1);
    private static final ParamRef SHARED = new ParamRef(Area.SETTINGS, 1, 0);

    /** Someone at the panel, who acts just as requests arrive. */
    private static final class Player {
        final List<Integer> expected;
        private final VirtualG2 g2;
        private final Random random;
        private final Set<Integer> used = ConcurrentHashMap.newKeySet();
        private final AtomicInteger moves = new AtomicInteger();

        Player(VirtualG2 g2, Random random) {
            this.g2 = g2;
            this.random = random;
            expected = new CopyOnWriteArrayList<>(actual());
        }

        static boolean owns(Edit edit) {
            return edit instanceof SelectVariation
                    || edit instanceof CopyVariation
                    || (edit instanceof SetParam set && set.param().equals(VOLUME));
        }

        void allow(int count) {
            used.clear();
            used.addAll(expected);
            moves.set(count);
        }

        List<Integer> actual() {
            Performance now = g2.performance();
            return List.of(
                    now.patch(Slot.A).value(VOLUME, Variation.FIRST),
                    now.patch(Slot.A).description().variation().index(),
                    now.settings().tempo());
        }

        /** Repairs compare values, and so miss a return to the one that a write has just left. No step has a value twice. */
        private int newValue(int kind) {
            return IntStream.generate(() -> kind == 1 ? random.nextInt(8) : random.nextInt(30, 128))
                    .filter(used::add)
                    .findFirst()
                    .orElseThrow();
        }

        Fault during(RequestMessage request) {
            if (random.nextInt(3) == 0 && moves.getAndDecrement() > 0) {
                int kind = random.nextInt(4);
                int value = newValue(kind);
                switch (kind) {
                    case 0 -> g2.panel().change(Slot.A, new SetParam(VOLUME, value, Variation.FIRST));
                    case 1 -> g2.panel().change(Slot.A, new SelectVariation(new Variation(value)));
                    case 2 -> g2.panel().clock(ClockField.TEMPO, value);
                    default -> g2.panel().change(Slot.A, new SetParam(SHARED, value, Variation.FIRST));
                }
                if (kind < expected.size()) {
                    expected.set(kind, value);
                }
            }
            return Fault.NONE;
        }
    }
}
