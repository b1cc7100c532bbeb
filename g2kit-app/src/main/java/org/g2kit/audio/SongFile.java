package org.g2kit.audio;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MetaMessage;
import javax.sound.midi.MidiEvent;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Track;
import org.g2kit.engine.Event;
import org.g2kit.format.FormatException;
import org.g2kit.format.Formats;

/** Reads a Standard MIDI File. Its tempo also sets the master clock. */
public final class SongFile {
    private static final int RIFF_HEAD = 20;
    private static final int TYPE_AT = 9;
    private static final int TRACK_COUNT_AT = 10;
    private static final int SET_TEMPO = 0x51;
    private static final int SUSTAIN_PEDAL = 64;
    private static final int ALL_NOTES_OFF = 123;

    private final Sequence sequence;
    private final List<Score.Cue> cues = new ArrayList<>();
    private final Set<Integer> channels = new TreeSet<>();
    private final Set<String> remarks = new LinkedHashSet<>();
    private double secondsPerBeat = 0.5;

    private SongFile(Sequence sequence) {
        this.sequence = sequence;
    }

    /** Whatever of it is left out is told in the remarks. */
    public static Score read(Path file, Consumer<String> remarks) throws IOException {
        if (Files.size(file) > Formats.MAX_SIZE) {
            throw new FormatException("It is too large to be a MIDI file.");
        }
        SongFile song = new SongFile(sequenceOf(Files.readAllBytes(file)));
        Score score = song.score();
        song.remarks.forEach(remarks);
        return score;
    }

    private static Sequence sequenceOf(byte[] data) throws IOException {
        if (!Formats.isSong(data)) {
            throw new FormatException("It is not a MIDI file.");
        }
        int start = data[0] == 'R' ? Math.min(RIFF_HEAD, data.length) : 0;
        if (data.length > start + TYPE_AT && data[start + TYPE_AT] == 2) {
            throw new FormatException(
                    "This MIDI file is of type 2, which holds several songs. Save it as type 0 or 1.");
        }
        try {
            Sequence sequence = MidiSystem.getSequence(new ByteArrayInputStream(data, start, data.length - start));
            // The JDK drops a track that is cut short, and says nothing.
            int announced = Short.toUnsignedInt(ByteBuffer.wrap(data).getShort(start + TRACK_COUNT_AT));
            if (sequence.getTracks().length == announced && sequence.getResolution() > 0) {
                return sequence;
            }
        } catch (InvalidMidiDataException | IOException | RuntimeException damaged) {
            // The JDK's words would not help.
        }
        throw new FormatException("This MIDI file is damaged or cut short.");
    }

    private Score score() {
        List<MidiEvent> events = new ArrayList<>();
        for (Track track : sequence.getTracks()) {
            IntStream.range(0, track.size()).mapToObj(track::get).forEach(events::add);
        }
        events.sort(Comparator.comparingLong(MidiEvent::getTick));
        double seconds = 0;
        long tick = 0;
        for (MidiEvent event : events) {
            seconds += (event.getTick() - tick) * secondsPerTick();
            tick = event.getTick();
            if (event.getMessage() instanceof ShortMessage message) {
                take(message, seconds);
            } else if (event.getMessage() instanceof MetaMessage meta && meta.getType() == SET_TEMPO) {
                takeTempo(meta.getData(), seconds);
            }
        }
        // A song may end with a key or the pedal still down.
        for (int channel : channels) {
            cues.add(new Score.Cue(seconds, channel, new Event.ControlChange(SUSTAIN_PEDAL, 0)));
            cues.add(new Score.Cue(seconds, channel, new Event.ControlChange(ALL_NOTES_OFF, 0)));
        }
        return new Score(cues, seconds, seconds);
    }

    private double secondsPerTick() {
        float framesASecond = sequence.getDivisionType();
        return (framesASecond == Sequence.PPQ ? secondsPerBeat : 1.0 / framesASecond) / sequence.getResolution();
    }

    private void take(ShortMessage message, double seconds) {
        Event event = MidiEvents.of(message);
        if (event != null) {
            channels.add(message.getChannel() + 1);
            cues.add(new Score.Cue(seconds, message.getChannel() + 1, event));
        } else {
            remarks.add(
                    message.getCommand() == ShortMessage.PROGRAM_CHANGE
                            ? "Its program changes are left out."
                            : "Its polyphonic aftertouch is left out.");
        }
    }

    private void takeTempo(byte[] data, double seconds) {
        int micros = data.length != 3 ? 0 : (data[0] & 0xFF) << 16 | (data[1] & 0xFF) << 8 | (data[2] & 0xFF);
        if (micros == 0) {
            remarks.add("A change of tempo is damaged, and is left out.");
            return;
        }
        secondsPerBeat = micros / 1e6;
        double tempo = 60 / secondsPerBeat;
        double clock = Math.max(Event.Clock.SLOWEST, Math.min(Event.Clock.FASTEST, tempo));
        if (Math.abs(clock - tempo) > 0.01) {
            remarks.add("The master clock follows its tempo only from " + Event.Clock.SLOWEST + " to "
                    + Event.Clock.FASTEST + " BPM.");
        }
        cues.add(new Score.Cue(seconds, Score.KEYBOARD, new Event.Clock(clock, true)));
    }
}
