package org.g2kit.audio;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;
import org.g2kit.engine.AudioStream;
import org.g2kit.engine.Engine;
import org.g2kit.format.FormatException;
import org.g2kit.format.Formats;

/** A WAV or AIFF file as a stream, which goes on with silence after the file's end. */
public final class AudioFile implements AudioStream, Closeable {
    private static final int MOST_CHANNELS = 4;
    private static final int BUFFER_FRAMES = 4096;

    private final Path file;
    private final AudioInputStream floats;
    private final AudioFormat format;
    private final byte[] bytes;
    private final FloatBuffer buffer;
    private long framesRead;
    private boolean hasEnded;
    private boolean hasBadSamples;

    private AudioFile(Path file, AudioInputStream floats) {
        this.file = file;
        this.floats = floats;
        format = floats.getFormat();
        bytes = new byte[BUFFER_FRAMES * format.getFrameSize()];
        buffer = ByteBuffer.wrap(bytes)
                .order(ByteOrder.LITTLE_ENDIAN)
                .asFloatBuffer()
                .limit(0);
    }

    public static AudioFile open(Path file) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new FormatException("It is a folder, a pipe or a device, not a file.");
        }
        InputStream in = new BufferedInputStream(Files.newInputStream(file));
        try {
            return new AudioFile(file, asFloats(in));
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    private static AudioInputStream asFloats(InputStream in) throws IOException {
        try {
            in.mark(Formats.START);
            // The JDK would play a song on its own synthesizer.
            boolean isSong = Formats.isSong(in.readNBytes(Formats.START));
            in.reset();
            if (isSong) {
                throw new FormatException("It is a MIDI file, and holds no sound.");
            }
            AudioInputStream stored = AudioSystem.getAudioInputStream(in);
            float rate = stored.getFormat().getSampleRate();
            int channels = stored.getFormat().getChannels();
            if (stored.getFrameLength() == 0) {
                throw new FormatException("Its header says that it holds no samples.");
            } else if (channels > MOST_CHANNELS) {
                throw new FormatException(
                        "It has " + channels + " channels, and a G2 has " + MOST_CHANNELS + " inputs.");
            } else if (!(rate >= Engine.LOWEST_RATE && rate <= Engine.HIGHEST_RATE)) {
                throw new FormatException("Its rate of " + Math.round(rate) + " Hz is not between " + Engine.LOWEST_RATE
                        + " and " + Engine.HIGHEST_RATE + ".");
            }
            return AudioSystem.getAudioInputStream(
                    new AudioFormat(
                            AudioFormat.Encoding.PCM_FLOAT,
                            rate,
                            Float.SIZE,
                            channels,
                            channels * Float.BYTES,
                            rate,
                            false),
                    stored);
        } catch (UnsupportedAudioFileException | EOFException | IllegalArgumentException e) {
            throw new FormatException(
                    "It is not a WAV or AIFF file that can be read. AIFF-C and compressed files cannot.");
        }
    }

    @Override
    public int channels() {
        return format.getChannels();
    }

    @Override
    public int rate() {
        return Math.round(format.getSampleRate());
    }

    boolean hasEnded() {
        return hasEnded;
    }

    /** The length of what has been taken from the file so far. */
    double seconds() {
        return (double) framesRead / rate();
    }

    /** What has turned out to be wrong with the file. */
    List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        if (hasEnded && framesRead < floats.getFrameLength()) {
            remarks.add("The input " + file + " is shorter than its header says.");
        }
        if (hasBadSamples) {
            remarks.add(
                    "The input " + file
                            + " has samples beyond full scale, which are clipped, or ones that are no number, which are silent.");
        }
        return remarks;
    }

    @Override
    public void read(float[][] channels, int frames) {
        for (int frame = 0; frame < frames; frame++) {
            if (!buffer.hasRemaining() && !hasEnded) {
                refill();
            }
            for (int channel = 0; channel < channels(); channel++) {
                float sample = hasEnded ? 0 : buffer.get();
                boolean isBad = !(Math.abs(sample) <= 1);
                hasBadSamples |= isBad;
                channels[channel][frame] = !isBad ? sample : Float.isNaN(sample) ? 0 : Math.signum(sample);
            }
        }
    }

    private void refill() {
        try {
            int frames = floats.readNBytes(bytes, 0, bytes.length) / format.getFrameSize();
            buffer.position(0).limit(frames * channels());
            framesRead += frames;
            hasEnded = frames == 0;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        floats.close();
    }
}
