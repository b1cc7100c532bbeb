package org.g2kit.engine.graph;

import static org.g2kit.engine.unit.Laws.TICK;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.g2kit.catalog.JackType;
import org.g2kit.catalog.ModuleType;
import org.g2kit.engine.modules.Units;
import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Surroundings;
import org.g2kit.engine.unit.Unit;
import org.g2kit.engine.unit.Voice;

/** One module outside any patch, with no key down and a cable to at most one input. */
final class Solo {
    /** No module with a graph asks for its slot, as long as an LFO does not follow the clock. */
    private static final Surroundings NO_SLOT = (Surroundings) Proxy.newProxyInstance(
            Surroundings.class.getClassLoader(), new Class<?>[] {Surroundings.class}, (proxy, method, arguments) -> {
                throw new IllegalStateException("A module outside a patch has no " + method.getName() + ".");
            });

    private final Output feed = new Output(false);
    private final Instance instance;
    private Unit unit;

    /** The name is that of the input that {@link #input} feeds, or empty for none. */
    Solo(Setting setting, String fed, boolean isUprated) {
        ModuleType type = setting.type();
        List<Input> inputs = new ArrayList<>();
        List<Output> outputs = new ArrayList<>();
        List<Param> params = new ArrayList<>();
        type.inputs().forEach(jack -> inputs.add(new Input(isAudio(jack))));
        type.outputs().forEach(jack -> outputs.add(new Output(!isAudio(jack) && !(jack.dynamic() && isUprated))));
        setting.params().forEach(value -> params.add(new Param(value)));
        if (!fed.isEmpty()) {
            inputs.get(type.input(fed)).connect(feed);
        }
        instance = new Instance(
                type,
                inputs,
                outputs,
                params,
                param -> only(params.get(param).option()),
                setting.modes(),
                isUprated,
                false,
                Voice.numbered(0),
                NO_SLOT,
                0);
        unit = built(instance);
    }

    private static boolean isAudio(JackType jack) {
        return jack.signal() == JackType.Signal.AUDIO;
    }

    private static BitSet only(int value) {
        BitSet values = new BitSet();
        values.set(value);
        return values;
    }

    private static Unit built(Instance instance) {
        Unit main = Units.of(instance).get(0);
        main.update();
        return main;
    }

    /** Makes the module forget all that it has been fed. */
    void restart() {
        unit = built(instance);
    }

    Unit unit() {
        return unit;
    }

    void set(String param, double value) {
        instance.params().get(instance.type().param(param)).set(value);
        unit.update();
    }

    /** What the fed input gets in each block, to be filled in. */
    double[] input() {
        return feed.samples();
    }

    void hold(double value) {
        Arrays.fill(input(), value);
    }

    /** The array that each block fills again. */
    double[] output(int number) {
        return instance.outputs().get(number).samples();
    }

    double[] output(String name) {
        return output(instance.type().output(name));
    }

    void run(int frames) {
        Unit running = unit;
        boolean isUprated = instance.isUprated();
        running.startBlock(frames);
        for (int t = 0; t < frames; t++) {
            boolean isTick = (t & (TICK - 1)) == 0;
            if (isTick) {
                running.tick(t);
            }
            if (isTick || isUprated) {
                running.pass(t);
            }
            running.sample(t);
        }
    }

    /** Runs a block of only the control signals. */
    void runTicks(int frames) {
        unit.startBlock(frames);
        for (int t = 0; t < frames; t += TICK) {
            unit.tick(t);
            unit.pass(t);
        }
    }

    /** Runs whole blocks, and returns this many ticks of a control output. */
    double[] ticksOf(String output, int count) {
        double[] block = output(output);
        double[] ticks = new double[count];
        for (int i = 0; i < count; i++) {
            int t = i * TICK % block.length;
            if (t == 0) {
                runTicks(block.length);
            }
            ticks[i] = block[t];
        }
        return ticks;
    }

    /** Runs whole blocks, and returns this many samples of an audio output. */
    double[] samplesOf(String output, int count) {
        double[] block = output(output);
        double[] samples = new double[count];
        for (int done = 0; done < count; done += block.length) {
            run(block.length);
            System.arraycopy(block, 0, samples, done, Math.min(block.length, count - done));
        }
        return samples;
    }
}
