package org.g2kit.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.g2kit.daemon.Wire;
import org.g2kit.edit.Edit;
import org.g2kit.editor.Client;
import org.g2kit.editor.Rig;
import org.g2kit.editor.SampleIntents;
import org.g2kit.editor.api.AssignmentIntent.ShowPage;
import org.g2kit.editor.api.UndoIntent.ResolveConflict;
import org.g2kit.editor.api.UndoIntent.Side;
import org.g2kit.editor.api.ValueIntent.SetValue;
import org.g2kit.model.Area;
import org.g2kit.model.Bytes;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.protocol.Address;
import org.g2kit.testing.Sketch;
import org.g2kit.virtual.Fault;
import org.g2kit.virtual.VirtualG2;

/**
 * Edits and panel events over a link that keeps failing. Every edit that was confirmed has to be on the synth, and
 * one that was not has to have been answered with an error. The panel is also used during requests, and in the end the
 * product has to show what the synth holds.
 */
final class Soak {
    private static final List<Fault> FAULTS =
            List.of(Fault.LOSE_REPLY, Fault.LATE_REPLY, Fault.REFUSE, Fault.UNPLUG_BEFORE, Fault.UNPLUG_AFTER);
    private static final Duration PATIENCE = Duration.ofMillis(300);
    private static final Patch START =
            Sketch.named("Soak").add("SeqNote").add("OscB").patch();
    private static final int STEPS = 16;
    private static final ParamRef CONTESTED = new ParamRef(Area.VOICE, 2, 1);

    private final int edits;
    private final int round;
    private final Random random = new Random(1);
    private final int[] expected = new int[STEPS];
    private final AtomicInteger faults = new AtomicInteger();
    private final List<Long> heap = new ArrayList<>();
    private volatile boolean stormy;
    private int errors;

    Soak(int edits) {
        this.edits = edits;
        round = Math.min(10_000, edits / 2);
    }

    int faults() {
        return faults.get();
    }

    private void misbehave(VirtualG2 g2) {
        Random chance = new Random(2);
        g2.faults(request -> {
            if (stormy && chance.nextInt(4) == 0) {
                g2.panel()
                        .change(
                                Slot.A,
                                new Edit.SetParam(
                                        new ParamRef(Area.VOICE, 2, chance.nextInt(2)),
                                        chance.nextInt(128),
                                        Variation.FIRST));
            }
            if (!stormy || chance.nextInt(Math.min(2000, edits / 15)) > 0) {
                return Fault.NONE;
            }
            Fault fault = FAULTS.get(faults.getAndIncrement() % FAULTS.size());
            CompletableFuture.delayedExecutor(chance.nextInt(60), TimeUnit.MILLISECONDS)
                    .execute(() -> g2.plug(true));
            // Refusing a frame that gets no reply would be a silent loss, which USB rules out and nobody could notice.
            return fault == Fault.REFUSE && !request.answered() ? Fault.NONE : fault;
        });
    }

    private interface Product {
        /** Whether it was confirmed. */
        boolean set(ParamRef param, int value) throws IOException;

        /** Returns when all that was confirmed should be on the synth. */
        void settle() throws IOException;

        /** A value as the product's user sees it, without the synth being asked for it. */
        int shown(ParamRef param);

        void startAfresh() throws IOException;
    }

    private String run(VirtualG2 g2, Product product) throws IOException {
        long start = System.nanoTime();
        misbehave(g2);
        for (int done = 0; done < edits; done += round) {
            Arrays.setAll(expected, param -> value(g2, param));
            stormy = true;
            for (int i = 1; i <= round; i++) {
                int param = random.nextInt(STEPS);
                int value = random.nextInt(128);
                while (!product.set(new ParamRef(Area.VOICE, 1, param), value)) {
                    errors++;
                }
                expected[param] = value;
                // The panel turns this knob too, so either may have the last word.
                if (i % 5 == 0) {
                    product.set(CONTESTED, value);
                }
                if (i % 2 == 0) {
                    g2.panel().leds(Slot.A, Bytes.of(new byte[] {(byte) i}));
                } else {
                    g2.panel()
                            .change(
                                    Slot.A,
                                    new Edit.SetParam(new ParamRef(Area.VOICE, 2, 0), i % 128, Variation.FIRST));
                }
                // Often, because later edits would cover up a lost one.
                if (i % 10 == 0) {
                    stormy = false;
                    product.settle();
                    assertThat(IntStream.range(0, STEPS)
                                    .map(each -> value(g2, each))
                                    .toArray())
                            .as("after edit " + (done + i))
                            .isEqualTo(expected);
                    Patch truth = g2.performance().patch(Slot.A);
                    for (ParamRef each : truth.params()
                            .filter(any -> any.area() == Area.VOICE)
                            .toList()) {
                        assertThat(product.shown(each))
                                .as("%s as shown after edit %d", each, done + i)
                                .isEqualTo(truth.value(each, Variation.FIRST));
                    }
                    stormy = i < round;
                }
            }
            product.startAfresh();
            System.gc();
            heap.add(java.lang.management.ManagementFactory.getMemoryMXBean()
                            .getHeapMemoryUsage()
                            .getUsed()
                    >> 10);
        }
        assertThat(g2.complaints()).isEmpty();
        return String.format(
                Locale.ROOT,
                "%,d edits and as many events in %d s, %,d faults, %,d errors reported, no edit lost, the mirror always true; heap %,d KiB after a tenth, %,d KiB at the end",
                edits,
                (System.nanoTime() - start) / 1_000_000_000,
                faults.get(),
                errors,
                heap.get(heap.size() / 10),
                heap.get(heap.size() - 1));
    }

    private static int value(VirtualG2 g2, int param) {
        return g2.performance().patch(Slot.A).value(new ParamRef(Area.VOICE, 1, param), Variation.FIRST);
    }

    String editor(Path dir) throws IOException {
        try (Rig rig = new Rig(dir)) {
            rig.patience = PATIENCE;
            try (Client tab = new Client(rig.start(START).editor.url())) {
                tab.until("synth/role", "real");
                return "Editor: "
                        + run(rig.g2, new Product() {
                            @Override
                            public boolean set(ParamRef param, int value) {
                                if (tab.at("conflict").isObject()) {
                                    tab.ask(new ResolveConflict(Side.MINE));
                                }
                                return tab.ask(new SetValue(SampleIntents.A, param, value, List.of(), null))
                                        .has("data");
                            }

                            @Override
                            public void settle() {
                                // A value gets no reply from a G2, so it takes a question to know that the link is up.
                                do {
                                    tab.until("synth/role", "real");
                                } while (!tab.ask(new ResolveConflict(Side.MINE))
                                                .has("data")
                                        || !tab.ask(new ShowPage(SampleIntents.A, 0, false))
                                                .has("data")
                                        || !tab.at("synth/role").asText().equals("real"));
                            }

                            @Override
                            public int shown(ParamRef param) {
                                return tab.at("module:voice:" + param.module() + "/params/" + param.param() + "/value")
                                        .asInt(-1);
                            }

                            /** Undo keeps far more than a round of edits, so the heap is measured after another patch is loaded. */
                            @Override
                            public void startAfresh() {
                                String name = "Soak " + heap.size();
                                rig.g2.panel().load(Address.of(Slot.A), START.withName(name));
                                tab.until("patch/name", name);
                                tab.ok(new ResolveConflict(Side.SYNTH));
                            }
                        });
            }
        }
    }

    String daemon(Path dir) throws IOException {
        try (Wire wire = new Wire(dir, PATIENCE)) {
            wire.g2.panel().load(Address.of(Slot.A), START);
            return "Daemon: "
                    + run(wire.g2, new Product() {
                        @Override
                        public boolean set(ParamRef param, int value) throws IOException {
                            return wire.send("set-param A va " + param.module() + " " + param.param() + " " + value
                                            + " 0")
                                    .path("ok")
                                    .asBoolean();
                        }

                        @Override
                        public void settle() throws IOException {
                            do {
                                wire.types();
                            } while (!wire.send("get-master-clock").path("ok").asBoolean());
                        }

                        @Override
                        public int shown(ParamRef param) {
                            return wire.mirror().patch(Slot.A).value(param, Variation.FIRST);
                        }

                        @Override
                        public void startAfresh() {}
                    });
        }
    }
}
