package org.g2kit.audio;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.g2kit.catalog.NoteNames;
import org.g2kit.engine.Engine;
import org.g2kit.engine.Event;
import org.g2kit.model.Document;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;

/** What is played on a patch: notes, a song, or both. */
public final class Score {
    /** For an event that is played on the keyboard, and does not come in by MIDI. */
    static final int KEYBOARD = 0;

    public static final int USUAL_VELOCITY = 100;

    /** In seconds. */
    public static final double USUAL_HOLD = 2;

    private static final int[] PHRASE = {48, 55, 60};
    private static final List<Integer> CLOSING_CHORD = List.of(60, 64, 67);
    private static final double PHRASE_STEP = 0.5;

    /** Some patches need a moment after loading, such as a string that fills with noise while no key is down. */
    private static final double PHRASE_START = 0.1;

    /** The channel is from 1 to 16, or {@link #KEYBOARD}. */
    record Cue(double seconds, int channel, Event event) {}

    private final List<Cue> cues;
    private final double seconds;
    private final double shortest;

    Score(List<Cue> cues, double seconds, double shortest) {
        this.shortest = shortest;
        this.cues = List.copyOf(cues);
        this.seconds = seconds;
    }

    /** The notes together, from the start. */
    public static Score chord(List<Integer> notes, int velocity, double hold) {
        return chord(notes, velocity, 0, hold);
    }

    private static Score chord(List<Integer> notes, int velocity, double start, double hold) {
        List<Cue> cues = new ArrayList<>();
        notes.forEach(note -> cues.add(new Cue(start, KEYBOARD, new Event.NoteOn(note, velocity))));
        // From the bottom up, a mono patch returns to none of them on the way.
        notes.stream().sorted().forEach(note -> cues.add(new Cue(start + hold, KEYBOARD, new Event.NoteOff(note))));
        return new Score(cues, start + hold, start + hold);
    }

    /** The phrase that plays when nothing else is asked for. */
    public static Score phrase() {
        return phrase(USUAL_VELOCITY, USUAL_HOLD);
    }

    /** Three short notes, and then a chord that is held. */
    public static Score phrase(int velocity, double hold) {
        Score phrase = chord(CLOSING_CHORD, velocity, PHRASE_START + PHRASE.length * PHRASE_STEP, hold);
        for (int i = 0; i < PHRASE.length; i++) {
            phrase =
                    phrase.with(chord(List.of(PHRASE[i]), velocity, PHRASE_START + i * PHRASE_STEP, 0.8 * PHRASE_STEP));
        }
        return new Score(phrase.cues, phrase.seconds, 0);
    }

    /** Both at once. */
    public Score with(Score other) {
        return new Score(
                Stream.concat(cues.stream(), other.cues.stream()).toList(),
                Math.max(seconds, other.seconds),
                Math.max(shortest, other.shortest));
    }

    /** Until its last event. */
    public double seconds() {
        return seconds;
    }

    /** The least length of a file. What the user has asked for keeps its silences, and the phrase does not. */
    double shortest() {
        return shortest;
    }

    /** By their names. */
    List<String> notes() {
        return cues.stream()
                .flatMap(cue ->
                        cue.event() instanceof Event.NoteOn on ? Stream.of(NoteNames.of(on.note())) : Stream.empty())
                .toList();
    }

    /** On a performance, a song with notes on one channel is played on the keyboard. Others go by their channels. */
    public void play(Engine engine, Document document, Consumer<String> remarks) {
        List<Integer> channels = cues.stream()
                .filter(cue -> cue.channel() != KEYBOARD && cue.event() instanceof Event.NoteOn)
                .map(Cue::channel)
                .distinct()
                .sorted()
                .toList();
        int asKeyboard = document instanceof Performance && channels.size() == 1 ? channels.get(0) : KEYBOARD;
        for (Cue cue : cues) {
            if (cue.channel() == KEYBOARD || cue.channel() == asKeyboard) {
                engine.schedule(cue.seconds(), cue.event());
            } else {
                engine.schedule(cue.seconds(), cue.channel(), cue.event());
            }
        }
        if (document instanceof Performance performance && channels.size() > 1) {
            List<String> unheard = channels.stream()
                    .filter(channel -> channel > Slot.ALL.size()
                            || !performance.settings().slots().get(channel - 1).enabled())
                    .map(String::valueOf)
                    .toList();
            if (!unheard.isEmpty()) {
                remarks.accept("The slots A to D play the song's channels 1 to 4. No enabled slot plays channel "
                        + String.join(" or ", unheard) + ".");
            }
        }
    }
}
