package org.g2kit.audio;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.g2kit.format.FormatException;
import org.g2kit.format.WholeFile;

/** Streams a WAV file to the disk. It appears under its name only when it is finished; closing before that leaves nothing. */
public final class WavWriter implements Closeable {
    /** The most frames in one call of {@link #write}. */
    public static final int PORTION = 4096;

    private static final long MOST_BYTES = 0xFFFF_FF00L;
    private static final int PCM = 1;
    private static final int FLOAT = 3;
    private static final int FULL_SCALE = (1 << 23) - 1;

    /** Floats have 32 bits. Otherwise samples have 24, and are clipped at 1.0. */
    public record Format(int channels, int rate, boolean isFloat) {
        int frameSize() {
            return channels * (isFloat ? 4 : 3);
        }

        /** A WAV file cannot count beyond 4 GiB. */
        void checkFits(double frames) throws FormatException {
            if (frames * frameSize() > MOST_BYTES) {
                throw new FormatException(
                        "A WAV file of this kind holds at most " + MOST_BYTES / frameSize() / rate + " seconds.");
            }
        }
    }

    private final Path file;
    private final Path partial;
    private final boolean replace;
    private final Format format;
    private final FileChannel channel;
    private final ByteBuffer buffer;
    private long frames;

    WavWriter(Path file, Format format, boolean replace) throws IOException {
        this(file, format, replace, false);
    }

    private WavWriter(Path file, Format format, boolean replace, boolean isInPlace) throws IOException {
        checkTarget(file, replace);
        this.format = format;
        this.replace = replace;
        this.file = file;
        partial = isInPlace ? file : WholeFile.partialFor(file);
        buffer = ByteBuffer.allocate(PORTION * format.frameSize()).order(ByteOrder.LITTLE_ENDIAN);
        channel = FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        channel.position(header(0).remaining());
    }

    /** A new file for what cannot be played again. It has its name at once, and keeps all up to the last {@link #secure}. */
    public static WavWriter inPlace(Path file, Format format) throws IOException {
        return new WavWriter(file, format, false, true);
    }

    /** Throws unless a WAV file may be put there. */
    public static void checkTarget(Path file, boolean replace) throws IOException {
        WholeFile.checkTarget(file, replace);
        if (Files.exists(file) && !isWavOrEmpty(file)) {
            throw new FileSystemException(file.toString(), null, "It is not a WAV file, so it is not replaced");
        }
    }

    private static boolean isWavOrEmpty(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(12), US_ASCII).matches("(?s)(RIFF.{4}WAVE)?");
        }
    }

    private ByteBuffer header(long frameCount) {
        long dataSize = frameCount * format.frameSize();
        ByteBuffer header = ByteBuffer.allocate(format.isFloat() ? 58 : 44).order(ByteOrder.LITTLE_ENDIAN);
        header.put("RIFF".getBytes(US_ASCII)).putInt((int) (header.capacity() - 8 + dataSize));
        header.put("WAVEfmt ".getBytes(US_ASCII)).putInt(format.isFloat() ? 18 : 16);
        header.putShort((short) (format.isFloat() ? FLOAT : PCM)).putShort((short) format.channels());
        header.putInt(format.rate()).putInt(format.rate() * format.frameSize());
        header.putShort((short) format.frameSize()).putShort((short) (8 * format.frameSize() / format.channels()));
        if (format.isFloat()) {
            header.putShort((short) 0).put("fact".getBytes(US_ASCII)).putInt(4).putInt((int) frameCount);
        }
        return header.put("data".getBytes(US_ASCII)).putInt((int) dataSize).flip();
    }

    public void write(float[][] channels, int count) throws IOException {
        format.checkFits((double) (frames + count));
        buffer.clear();
        for (int number = 0; number < channels.length; number++) {
            if (format.isFloat()) {
                putFloats(channels[number], count, 4 * number);
            } else {
                putIntegers(channels[number], count, 3 * number);
            }
        }
        writeAll(buffer.limit(count * format.frameSize()));
        frames += count;
    }

    private void putFloats(float[] samples, int count, int offset) {
        for (int frame = 0; frame < count; frame++) {
            buffer.putFloat(offset + frame * format.frameSize(), samples[frame]);
        }
    }

    private void putIntegers(float[] samples, int count, int offset) {
        byte[] bytes = buffer.array();
        for (int frame = 0, at = offset; frame < count; frame++, at += format.frameSize()) {
            int value =
                    Math.max(-FULL_SCALE, Math.min(FULL_SCALE, (int) Math.rint((double) samples[frame] * FULL_SCALE)));
            bytes[at] = (byte) value;
            bytes[at + 1] = (byte) (value >> 8);
            bytes[at + 2] = (byte) (value >> 16);
        }
    }

    private void writeAll(ByteBuffer bytes) throws IOException {
        while (bytes.hasRemaining()) {
            channel.write(bytes);
        }
    }

    /** Makes the header count all that has been written. */
    public void secure() throws IOException {
        channel.write(header(frames), 0);
    }

    /** Keeps the first so many frames, and puts the file in its place. */
    void finish(long keptFrames) throws IOException {
        ByteBuffer header = header(keptFrames);
        channel.truncate(header.remaining() + keptFrames * format.frameSize()).position(0);
        writeAll(header);
        if (Files.exists(file)) {
            // A new file can be rendered again after a power cut, but the old one must not give way to half of one.
            channel.force(true);
        }
        channel.close();
        WholeFile.finish(partial, file, replace);
    }

    @Override
    public void close() throws IOException {
        try {
            channel.close();
        } finally {
            if (!partial.equals(file)) {
                Files.deleteIfExists(partial);
            }
        }
    }
}
