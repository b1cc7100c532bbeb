package org.g2kit.editor;

import java.io.IOException;
import java.nio.file.Path;
import org.g2kit.audio.live.Heard;
import org.g2kit.audio.live.Studio;
import org.g2kit.editor.api.SynthIntent.PlayNote;
import org.g2kit.model.Patch;
import org.g2kit.model.Slot;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** A test with an editor on the virtual G2, one tab, and a studio that hears it. */
abstract class OnAVirtualG2 extends SampleIntents {
    @TempDir
    Path dir;

    Rig rig;
    Client tab;
    Studio studio;

    void start(Patch patch) throws IOException {
        rig = new Rig(dir).startVirtual(patch);
        connect();
        tab.until(() -> !tab.at("sound/output").asText().isEmpty()
                && !tab.at("sound/midiInputs").isEmpty());
    }

    void connect() {
        studio = rig.studio;
        tab = new Client(rig.editor.url());
    }

    @AfterEach
    void stop() throws IOException {
        tab.close();
        rig.close();
    }

    void key(int note, boolean on) {
        tab.ok(new PlayNote(note, on));
    }

    Heard hear(int note) {
        return studio.until(heard -> heard.isNote(note));
    }

    Patch patch() {
        return rig.spare.performance().patch(Slot.A);
    }
}
