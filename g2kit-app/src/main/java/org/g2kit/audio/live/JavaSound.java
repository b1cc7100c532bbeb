package org.g2kit.audio.live;

import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.DataLine;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.Mixer;
import javax.sound.sampled.SourceDataLine;
import javax.sound.sampled.TargetDataLine;
import org.g2kit.engine.Engine;
import org.g2kit.midi.MidiPorts;

/** The devices that {@code javax.sound} finds. */
public final class JavaSound implements SoundDevices {
    /** Most systems do not tell Java a device's rate. These are what they run at, the likelier first. */
    private static final List<Integer> USUAL_RATES = List.of(48_000, 44_100);

    @Override
    public List<String> outputs() {
        return List.copyOf(mixersWith(SourceDataLine.class).keySet());
    }

    @Override
    public List<String> inputs() {
        return List.copyOf(mixersWith(TargetDataLine.class).keySet());
    }

    @Override
    public List<MidiPorts.Port> midiPorts() {
        return MidiPorts.list();
    }

    /** The system's own choice comes first. */
    private static Map<String, Mixer> mixersWith(Class<? extends DataLine> kind) {
        Map<String, Mixer> found = new LinkedHashMap<>();
        for (Mixer.Info info : AudioSystem.getMixerInfo()) {
            try {
                Mixer mixer = AudioSystem.getMixer(info);
                if (mixer.isLineSupported(new javax.sound.sampled.Line.Info(kind))) {
                    found.putIfAbsent(info.getName(), mixer);
                }
            } catch (IllegalArgumentException gone) {
                // It was unplugged a moment ago.
            }
        }
        return found;
    }

    @Override
    public Out openOutput(String name, int rate, int bufferFrames) throws IOException {
        SourceDataLine line = open(
                SourceDataLine.class,
                "output",
                name,
                rate,
                List.of(2),
                (opened, format) -> opened.open(format, bufferFrames * format.getFrameSize()));
        RealTime.request();
        int frameSize = line.getFormat().getFrameSize();
        return new Out() {
            @Override
            public int rate() {
                return (int) line.getFormat().getSampleRate();
            }

            @Override
            public int bufferFrames() {
                return line.getBufferSize() / frameSize;
            }

            @Override
            public int room() {
                return line.available() / frameSize;
            }

            @Override
            public boolean write(byte[] samples, int length) {
                return line.write(samples, 0, length) == length;
            }

            @Override
            public void close() {
                line.close();
            }
        };
    }

    @Override
    public In openInput(String name) throws IOException {
        // A large buffer costs no delay here, since it is emptied as it fills.
        TargetDataLine line = open(
                TargetDataLine.class,
                "input",
                name,
                0,
                List.of(2, 1),
                (opened, format) -> opened.open(format, 1024 * format.getFrameSize()));
        return new In() {
            @Override
            public int rate() {
                return (int) line.getFormat().getSampleRate();
            }

            @Override
            public int channels() {
                return line.getFormat().getChannels();
            }

            @Override
            public boolean read(byte[] samples) {
                return line.read(samples, 0, samples.length) == samples.length;
            }

            @Override
            public void close() {
                line.close();
            }
        };
    }

    private interface Opening<L> {
        void open(L line, AudioFormat format) throws LineUnavailableException;
    }

    private static <L extends DataLine> L open(
            Class<L> kind, String direction, String name, int rate, List<Integer> channelCounts, Opening<L> opening)
            throws IOException {
        Map<String, Mixer> all = mixersWith(kind);
        Mixer mixer = name.isEmpty() ? all.values().stream().findFirst().orElse(null) : all.get(name);
        if (mixer == null) {
            throw new IOException(
                    name.isEmpty()
                            ? "This computer has no sound " + direction + "."
                            : "The sound " + direction + " '" + name + "' is not there.");
        }
        for (int channels : channelCounts) {
            for (int each : rate > 0 ? List.of(rate) : ratesOf(mixer, kind)) {
                AudioFormat format = new AudioFormat(each, 16, channels, true, false);
                try {
                    L line = kind.cast(mixer.getLine(new DataLine.Info(kind, format)));
                    opening.open(line, format);
                    line.start();
                    return line;
                } catch (LineUnavailableException | IllegalArgumentException | SecurityException refused) {
                    // Java's words do not tell a busy device from a wrong format.
                }
            }
        }
        throw new IOException(
                "The sound " + direction + " '" + mixer.getMixerInfo().getName() + "' cannot be opened"
                        + (rate > 0 ? " at " + rate + " Hz" : "") + ". Another program may have it to itself.");
    }

    /** A device that names just one rate runs at it. */
    private static List<Integer> ratesOf(Mixer mixer, Class<? extends DataLine> kind) {
        javax.sound.sampled.Line.Info wanted = new javax.sound.sampled.Line.Info(kind);
        List<Integer> named = Stream.of(mixer.getSourceLineInfo(wanted), mixer.getTargetLineInfo(wanted))
                .flatMap(Arrays::stream)
                .flatMap(info -> info instanceof DataLine.Info data ? Arrays.stream(data.getFormats()) : Stream.empty())
                .map(format -> (int) format.getSampleRate())
                .filter(each -> each >= Engine.LOWEST_RATE && each <= Engine.HIGHEST_RATE)
                .distinct()
                .toList();
        return Stream.concat(named.size() == 1 ? named.stream() : Stream.empty(), USUAL_RATES.stream())
                .distinct()
                .toList();
    }
}
