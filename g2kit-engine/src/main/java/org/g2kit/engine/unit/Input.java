package org.g2kit.engine.unit;

import static org.g2kit.engine.unit.Laws.BLOCK;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An input jack of one voice. */
public final class Input {
    private static final double[] ZEROS = new double[BLOCK];
    private static final double[] ONES = new double[BLOCK];

    static {
        Arrays.fill(ONES, 1);
    }

    private final boolean isAudio;
    private final Input jack;
    private final @Nullable Output ownSource;
    private double[] unplugged = ZEROS;
    private double[] samples = ZEROS;
    private @Nullable Output source;

    public Input() {
        this(false);
    }

    /** Only an audio input may be read between ticks, unless its module is uprated. */
    public Input(boolean isAudio) {
        this(isAudio, null, null);
    }

    private Input(boolean isAudio, @Nullable Input jack, @Nullable Output ownSource) {
        this.isAudio = isAudio;
        this.jack = jack == null ? this : jack;
        this.ownSource = ownSource;
        connect(jack == null ? ownSource : jack.source);
    }

    /** One that reads an output of its own module, whatever the cables are. */
    static Input inside(Output source) {
        return new Input(false, null, source);
    }

    /** Another reader of this jack's cable. */
    Input twin() {
        return new Input(isAudio, this, null);
    }

    /** The jack on the panel whose cable it reads, which is most often itself. */
    public Input jack() {
        return jack;
    }

    public @Nullable Output ownSource() {
        return ownSource;
    }

    public boolean isAudio() {
        return isAudio;
    }

    /** Null takes the cable out. The module has to be updated afterwards. */
    public void connect(@Nullable Output output) {
        source = output;
        samples = output == null ? unplugged : output.samples();
    }

    /** Makes it read 1.0, rather than 0, while it has no cable. */
    public Input orOne() {
        unplugged = ONES;
        connect(source);
        return this;
    }

    /** An audio input that reads what this one does while neither has a cable. */
    public Input standIn() {
        Input other = new Input(true);
        return unplugged[0] == 0 ? other : other.orOne();
    }

    public @Nullable Output source() {
        return source;
    }

    public boolean isConnected() {
        return source != null;
    }

    public double[] samples() {
        return samples;
    }

    /** Whether it is known to have one value throughout the block. */
    public boolean isSteady(int frames) {
        return source == null || source.isSteady(frames);
    }

    public double at(int t) {
        return samples[t];
    }

    public boolean isHigh(int t) {
        return samples[t] > 0;
    }
}
