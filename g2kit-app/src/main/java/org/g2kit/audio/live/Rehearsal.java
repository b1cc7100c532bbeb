package org.g2kit.audio.live;

import java.time.Duration;
import org.g2kit.engine.AudioStream;
import org.g2kit.engine.Engine;
import org.g2kit.engine.Event;
import org.g2kit.model.Document;

/** Plays a patch unheard for a moment, so that Java has compiled its modules before the first note counts. */
public final class Rehearsal {
    private static final int RATE = Speaker.USUAL_RATE;
    private static final int PORTION = 128;

    private Rehearsal() {}

    /** It stops once the patch runs with time to spare, or when the limit is reached. */
    public static void run(Document document, Duration limit) {
        Engine engine = Engine.builder(document).meters().build();
        AudioStream stream = engine.stereo(RATE);
        float[][] samples = new float[2][PORTION];
        long end = System.nanoTime() + limit.toNanos();
        for (int round = 0; System.nanoTime() - end < 0; round++) {
            long start = System.nanoTime();
            int note = 36 + round * 17 % 60;
            engine.schedule(0, new Event.NoteOn(note, 100));
            engine.schedule(0, new Event.ControlChange(1, round % 3 * 40));
            engine.schedule(engine.seconds() + 0.15, new Event.NoteOff(note));
            for (int frame = 0; frame < RATE / 10; frame += PORTION) {
                stream.read(samples, PORTION);
            }
            if (round >= 20 && System.nanoTime() - start < 20_000_000) {
                return;
            }
        }
    }
}
