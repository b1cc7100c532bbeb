package org.g2kit.audio.live;

import static org.assertj.core.api.Assertions.assertThat;

import org.g2kit.engine.Event;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.protocol.Address;
import org.g2kit.testing.Sketch;
import org.g2kit.virtual.VirtualG2;
import org.junit.jupiter.api.Test;

class ControllerEchoTest {
    @Test
    void eachMoveIsKeptInTheVariationThatItWasMadeIn() throws Exception {
        ParamRef coarse = new Sketch(Sines.keyed()).param("OscC1.Coarse");
        try (VirtualG2 g2 = VirtualG2.inMemory()) {
            g2.panel().load(Address.of(Slot.A), Sines.keyed());
            ControllerEcho echo = new ControllerEcho(g2);
            int[][] moves = {{74, 70}, {74, 71}, {70, 16}, {74, 72}, {70, 32}, {74, 73}, {70, 48}};
            for (int[] move : moves) {
                echo.add(Slot.A, new Event.ControlChange(move[0], move[1]));
            }
            echo.flush();
            Patch patch = g2.performance().patch(Slot.A);
            assertThat(Variation.first(4).stream().map(each -> patch.value(coarse, each)))
                    .containsExactly(71, 72, 73, 64);
            assertThat(patch.description().variation()).isEqualTo(new Variation(3));
        }
    }
}
