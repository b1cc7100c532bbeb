package org.g2kit.audio.live;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** One channel of sound, with 1.0 for full scale. */
public final class Heard {
    private final float[] samples;
    private final int rate;

    public Heard(float[] samples, int rate) {
        this.samples = samples;
        this.rate = rate;
    }

    /** The left channel of a stereo WAV file with 16 or 24 bits, whose header need not be finished. */
    public static Heard of(Path wav) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(wav)).order(ByteOrder.LITTLE_ENDIAN);
        int frameSize = bytes.getShort(32);
        float[] samples = new float[(bytes.limit() - 44) / frameSize];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = bytes.getShort(44 + i * frameSize + frameSize / 2 - 2) / 32_768f;
        }
        return new Heard(samples, bytes.getInt(24));
    }

    public static double hertzOf(int note) {
        return 440 * Math.pow(2, (note - 69) / 12.0);
    }

    public float[] samples() {
        return samples;
    }

    public double seconds() {
        return (double) samples.length / rate;
    }

    /** In pieces of this many seconds. */
    public List<Heard> pieces(double seconds) {
        int size = (int) (seconds * rate);
        return IntStream.range(0, samples.length / size)
                .mapToObj(i -> new Heard(Arrays.copyOfRange(samples, i * size, (i + 1) * size), rate))
                .toList();
    }

    /** The largest difference between two samples that follow each other. */
    public double steepestStep() {
        double steepest = 0;
        for (int i = 1; i < samples.length; i++) {
            steepest = Math.max(steepest, Math.abs(samples[i] - samples[i - 1]));
        }
        return steepest;
    }

    public double peak() {
        return IntStream.range(0, samples.length)
                .mapToDouble(i -> Math.abs(samples[i]))
                .max()
                .orElse(0);
    }

    public boolean isSilent() {
        return peak() < 0.0002;
    }

    /** The amplitude of a partial, through a Hann window. */
    public double tone(double hertz) {
        double real = 0;
        double imaginary = 0;
        for (int i = 0; i < samples.length; i++) {
            double weighted = samples[i] * (1 - Math.cos(2 * Math.PI * i / samples.length));
            real += weighted * Math.cos(2 * Math.PI * hertz * i / rate);
            imaginary += weighted * Math.sin(2 * Math.PI * hertz * i / rate);
        }
        return 2 * Math.hypot(real, imaginary) / samples.length;
    }

    /** Whether it is a steady sine of this frequency. Over a fifth of a second, that holds only within 1.5 Hz. */
    public boolean is(double hertz) {
        return peak() > 0.002 && tone(hertz) > 0.94 * peak();
    }

    public boolean isNote(int note) {
        return is(hertzOf(note));
    }

    @Override
    public String toString() {
        int loudest = IntStream.range(20, 110)
                .boxed()
                .max(Comparator.comparingDouble(note -> tone(hertzOf(note))))
                .orElseThrow();
        return "peak " + peak() + ", most like note " + loudest + " at " + tone(hertzOf(loudest));
    }
}
