package org.g2kit.engine.unit;

import static org.g2kit.engine.unit.Laws.FC;
import static org.g2kit.engine.unit.Laws.FS;
import static org.g2kit.engine.unit.Laws.TICK;

import java.util.ArrayList;
import java.util.List;
import org.g2kit.catalog.JackType;
import org.g2kit.catalog.ParamType;
import org.g2kit.engine.dsp.Randomness;

/**
 * The signal code of a module, for one voice. A subclass looks up its jacks and params by name when it is built, and
 * overrides those of {@link #tick}, {@link #pass} and {@link #sample} that it needs. They are called in that order, with
 * the sample's place in the block, and must not allocate.
 */
public abstract class Unit {
    /** With these bits, the entry of a group of LEDs is a mask. Without them it is the number of the lit one. */
    protected static final int LED_MASK = 0x3000;

    protected final Voice voice;
    protected final Surroundings slot;
    private final Instance instance;
    private final List<Input> inputs = new ArrayList<>();
    private final List<Output> outputs = new ArrayList<>();
    private int seedsDrawn;

    protected Unit(Instance instance) {
        this.instance = instance;
        voice = instance.voice();
        slot = instance.slot();
    }

    /** Called before the first block, and before any block for which a param or the tempo has changed. */
    public void update() {}

    /** Called before each block, in a loop too. All inputs but those from within a loop then hold that block. */
    public void startBlock(int frames) {}

    /** Called for every fourth sample. */
    public void tick(int t) {}

    /** Called for every tick, or for every sample if the module is uprated. */
    public void pass(int t) {}

    public void sample(int t) {}

    /** A faster way through a whole block, which gives the same samples. Returns false, having done nothing, without one. */
    public boolean runBlock(int frames) {
        return false;
    }

    public boolean led(int number) {
        return false;
    }

    /** The entry for its group of LEDs, if it has one. */
    public int ledGroup() {
        return 0;
    }

    /** The highest level in the present block, for a meter. Most show the output of the same number. */
    public double peak(int meter, int frames) {
        return outputs.get(meter).peak(frames);
    }

    /** The jacks that it has looked up, which decide its place in the order. */
    public final List<Input> inputs() {
        return inputs;
    }

    public final List<Output> outputs() {
        return outputs;
    }

    public final boolean isUprated() {
        return instance.isUprated();
    }

    protected final boolean isInFxArea() {
        return instance.isInFxArea();
    }

    /** Whether neither the voice's pitch and gate nor any control input of this unit changes within the block. */
    protected final boolean areControlsSteady(int frames) {
        for (int i = 0; i < inputs.size(); i++) {
            if (!inputs.get(i).isAudio() && !inputs.get(i).isSteady(frames)) {
                return false;
            }
        }
        return voice.isSteady();
    }

    /** Passes a second. */
    protected final int passRate() {
        return isUprated() ? FS : FC;
    }

    /** Turns the share of a distance that one sample covers into the share for one pass. */
    protected final double perPass(double share) {
        return isUprated() ? share : 1 - Math.pow(1 - share, TICK);
    }

    /** Whether the module is of this type, for a class that serves a family. */
    protected final boolean is(String typeName) {
        return instance.type().name().equals(typeName);
    }

    protected final Input input(String name) {
        return reading(instance.inputs().get(instance.type().input(name)));
    }

    /** One without a cable stands in where this member of a family has no such input. */
    protected final Input inputIfAny(String name) {
        for (JackType jack : instance.type().inputs()) {
            if (jack.name().equals(name)) {
                return input(name);
            }
        }
        return new Input();
    }

    /** Those called prefix1, prefix2 and so on, as many as there are. */
    protected final Input[] numberedInputs(String prefix, String suffix) {
        List<Input> found = new ArrayList<>();
        for (JackType jack : instance.type().inputs()) {
            if (jack.name().equals(prefix + (found.size() + 1) + suffix)) {
                found.add(input(jack.name()));
            }
        }
        return found.toArray(new Input[0]);
    }

    /** For a module of two units: reads an output that the other one sets. */
    protected final Input ownOutput(String name) {
        return reading(Input.inside(instance.outputs().get(instance.type().output(name))));
    }

    /** For an input that other units of the module read too. A loop may delay it for one of them, and not for the rest. */
    protected final Input unsharedInput(String name) {
        return reading(instance.inputs().get(instance.type().input(name)).twin());
    }

    protected final Input reading(Input input) {
        inputs.add(input);
        return input;
    }

    protected final Output writing(Output output) {
        outputs.add(output);
        return output;
    }

    protected final Output output(String name) {
        return writing(instance.outputs().get(instance.type().output(name)));
    }

    /** An output that is set in every pass, although the catalogue may not call it dynamic. */
    protected final Output passOutput(String name) {
        Output output = output(name);
        if (isUprated()) {
            output.setPerSample();
        }
        return output;
    }

    protected final Output[] outputs(String... names) {
        Output[] found = new Output[names.length];
        for (int i = 0; i < found.length; i++) {
            found[i] = output(names[i]);
        }
        return found;
    }

    /** Those called prefix1 to prefix{@code count}. */
    protected final Output[] numberedOutputs(String prefix, int count) {
        Output[] found = new Output[count];
        for (int i = 0; i < count; i++) {
            found[i] = output(prefix + (i + 1));
        }
        return found;
    }

    protected final Param param(String name) {
        return instance.params().get(instance.type().param(name));
    }

    /** A fixed value stands in where this member of a family has no such param. */
    protected final Param paramOr(String name, int fixed) {
        for (ParamType param : instance.type().params()) {
            if (param.name().equals(name)) {
                return param(name);
            }
        }
        return new Param(fixed);
    }

    protected final Param[] numberedParams(String prefix, int count) {
        Param[] found = new Param[count];
        for (int i = 0; i < count; i++) {
            found[i] = param(prefix + (i + 1));
        }
        return found;
    }

    protected final int mode(String name) {
        return instance.modes().get(instance.type().mode(name));
    }

    /** It depends only on the engine's seed, and on which voice of which module this is. */
    protected final Randomness randomness() {
        return new Randomness(Randomness.derive(instance.seed(), seedsDrawn++));
    }
}
