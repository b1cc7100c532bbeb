package org.g2kit.audio;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.g2kit.backup.Progress;
import org.g2kit.edit.Words;
import org.g2kit.engine.AudioStream;
import org.g2kit.engine.Engine;
import org.g2kit.engine.Probe;
import org.g2kit.format.FormatException;
import org.g2kit.model.Document;
import org.g2kit.support.BadInput;
import org.g2kit.support.Cleanup;
import org.jspecify.annotations.Nullable;

/** Plays one patch or performance into a WAV file. */
public final class Rendering {
    /** The most seconds that a sound gets to die away, after the last event and the end of the input. */
    public static final int LONGEST_TAIL = 20;

    /** A silence has to outlast the longest delay line, or an echo might still come. */
    private static final double SILENCE = 3;

    private static final double FADE = 0.05;

    /** The peak is 1.0 at full scale. */
    public record Result(double seconds, double peak) {}

    private final Document document;
    private final RenderOptions options;
    private final Consumer<String> remarks;
    private final Levels levels = new Levels();
    private final @Nullable AudioFile input;
    private final Engine engine;
    private final AudioStream stream;

    private Rendering(Document document, RenderOptions options, @Nullable AudioFile input, Consumer<String> remarks) {
        this.document = document;
        this.options = options;
        this.input = input;
        this.remarks = remarks;
        Engine.Builder builder = Engine.builder(document).seed(options.seed());
        options.variation().ifPresent(builder::variation);
        engine = (input == null ? builder : builder.input(input)).build();
        options.score().play(engine, document, remarks);
        stream = isProbed() ? probes() : engine.stereo(options.rate());
    }

    /**
     * Nothing is left of the file if this fails, or if the cleanup closes first.
     *
     * @param progress hears of each second
     */
    public static Result write(
            Document document,
            RenderOptions options,
            Path file,
            boolean replace,
            Cleanup cleanup,
            Progress progress,
            Consumer<String> remarks)
            throws IOException {
        Optional<Path> source = options.input();
        if (source.isPresent() && Files.exists(file) && Files.isSameFile(file, source.get())) {
            throw new FormatException("It is the input, so it is not replaced.");
        }
        try (AudioFile input = source.isEmpty() ? null : AudioFile.open(source.get())) {
            return new Rendering(document, options, input, remarks).write(file, replace, cleanup, progress);
        } catch (OutOfMemoryError e) {
            throw new IOException(
                    "Its delay lines need more memory than Java has. G2KIT_JAVA_OPTS=-Xmx4g gives it more.", e);
        }
    }

    private boolean isProbed() {
        return !options.probes().isEmpty();
    }

    private AudioStream probes() {
        return BadInput.checking(() -> engine.probes(options.probes().stream()
                .map(name -> Probe.named(document, name))
                .toList()));
    }

    private Result write(Path file, boolean replace, Cleanup cleanup, Progress progress) throws IOException {
        WavWriter.Format format = new WavWriter.Format(stream.channels(), stream.rate(), isProbed());
        format.checkFits(options.seconds().orElse(options.score().seconds()) * stream.rate());
        try (WavWriter writer = cleanup.add(new WavWriter(file, format, replace))) {
            long frames = run(writer, progress);
            writer.finish(frames);
            tellOutcome();
            return new Result((double) frames / stream.rate(), Math.min(1, levels.peak()));
        }
    }

    /** Returns the frames to keep. */
    private long run(WavWriter writer, Progress progress) throws IOException {
        float[][] portion = new float[stream.channels()][WavWriter.PORTION];
        int shown = 0;
        while (levels.frames() < lastFrame() && !hasDiedAway()) {
            int count = (int) Math.min(WavWriter.PORTION, lastFrame() - levels.frames());
            stream.read(portion, count);
            if (!isProbed()) {
                scale(portion, count);
            }
            levels.take(portion, count);
            writer.write(portion, count);
            int second = (int) (levels.frames() / stream.rate());
            if (second > shown && second < expectedSeconds()) {
                shown = second;
                progress.at(second, expectedSeconds(), "Rendering, in seconds");
            }
        }
        progress.at(expectedSeconds(), expectedSeconds(), "Rendering, in seconds");
        return hasDiedAway() ? framesWithoutTail() : levels.frames();
    }

    private long framesWithoutTail() {
        long sounding = levels.audibleFrames() > 0 ? levels.audibleFrames() : framesOf(1);
        return Math.max(sounding, framesOf(Math.max(options.score().shortest(), inputSeconds())));
    }

    private double inputSeconds() {
        return input == null ? 0 : input.seconds();
    }

    private int expectedSeconds() {
        return (int) Math.ceil((double) lastFrame() / stream.rate());
    }

    private long framesOf(double seconds) {
        return Math.round(seconds * stream.rate());
    }

    /** It moves on for as long as the input does. */
    private long endOfPlaying() {
        return framesOf(Math.max(options.score().seconds(), inputSeconds()));
    }

    private long lastFrame() {
        return options.seconds().isPresent()
                ? framesOf(options.seconds().getAsDouble())
                : endOfPlaying() + framesOf(LONGEST_TAIL);
    }

    private boolean hasDiedAway() {
        return options.seconds().isEmpty()
                && levels.frames() >= Math.max(levels.audibleFrames(), endOfPlaying()) + framesOf(SILENCE);
    }

    /** Applies the gain, and fades out a sound that has not ended by the limit. */
    private void scale(float[][] portion, int count) {
        double gain = Math.pow(10, options.gain() / 20);
        long left = lastFrame() - levels.frames();
        double fade = options.seconds().isPresent() ? 1 : framesOf(FADE);
        for (int channel = 0; channel < portion.length && (gain != 1 || left - count < fade); channel++) {
            for (int i = 0; i < count; i++) {
                portion[channel][i] = (float) (portion[channel][i] * gain * Math.min(1, (left - i) / fade));
            }
        }
    }

    private void tellOutcome() {
        engine.warnings().forEach(remarks);
        if (input != null) {
            input.remarks().forEach(remarks);
        }
        if (options.seconds().isEmpty() && lastFrame() - levels.audibleFrames() < framesOf(SILENCE)) {
            remarks.accept("It still sounds " + LONGEST_TAIL
                    + " s after the playing has ended, and is cut off there. --seconds sets another length.");
        }
        if (isProbed()) {
            return;
        }
        if (levels.clippedSamples() > 0) {
            double over = 20 * Math.log10(levels.peak());
            remarks.accept(String.format(
                    Locale.ROOT,
                    "It clips in %s, by up to %.1f dB. --gain %.0f avoids that.",
                    Words.count(levels.clippedSamples(), "sample"),
                    over,
                    Math.floor(options.gain() - over)));
        } else if (levels.audibleFrames() == 0) {
            remarks.accept(new Silence(document, options).explain());
        }
    }
}
