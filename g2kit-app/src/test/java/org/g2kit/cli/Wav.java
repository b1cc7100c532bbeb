package org.g2kit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;

/** A WAV file, as the JDK reads it. */
final class Wav {
    final AudioFormat format;
    final float[][] channels;

    Wav(Path file) throws Exception {
        try (AudioInputStream stored = AudioSystem.getAudioInputStream(file.toFile())) {
            format = stored.getFormat();
            channels = new float[format.getChannels()][(int) stored.getFrameLength()];
            byte[] bytes = AudioSystem.getAudioInputStream(AudioFormat.Encoding.PCM_FLOAT, stored)
                    .readAllBytes();
            assertThat(bytes).hasSize(4 * channels.length * channels[0].length);
            ByteBuffer floats = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
            for (int i = 0; floats.hasRemaining(); i++) {
                channels[i % channels.length][i / channels.length] = floats.getFloat();
            }
        }
    }

    /** Writes a sine at half of full scale, in one channel of 16 bits. */
    static Path writeSine(Path file, int rate, double hertz, double seconds) throws IOException {
        ByteBuffer samples = ByteBuffer.allocate(2 * (int) (rate * seconds)).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; samples.hasRemaining(); i++) {
            samples.putShort((short) (16_384 * Math.sin(2 * Math.PI * hertz * i / rate)));
        }
        AudioFormat format = new AudioFormat(rate, 16, 1, true, false);
        AudioSystem.write(
                new AudioInputStream(new ByteArrayInputStream(samples.array()), format, samples.capacity() / 2),
                AudioFileFormat.Type.WAVE,
                file.toFile());
        return file;
    }

    double seconds() {
        return channels[0].length / (double) format.getSampleRate();
    }

    private IntStream frames(double from, double to) {
        return IntStream.range((int) (from * format.getSampleRate()), (int) (to * format.getSampleRate()));
    }

    double peak(int channel, double from, double to) {
        return frames(from, to)
                .mapToDouble(i -> Math.abs(channels[channel][i]))
                .max()
                .orElseThrow();
    }

    /** The times, in whole milliseconds, at which a channel goes above 0. */
    List<Long> rises(int channel, double from, double to) {
        return frames(from, to)
                .filter(i -> channels[channel][i] > 0 && (i == 0 || channels[channel][i - 1] <= 0))
                .mapToObj(i -> Math.round(1000.0 * i / format.getSampleRate()))
                .toList();
    }
}
