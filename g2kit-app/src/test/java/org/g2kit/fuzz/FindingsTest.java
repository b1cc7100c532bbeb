package org.g2kit.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.g2kit.edit.Differences;
import org.g2kit.format.bits.Crc16;
import org.g2kit.model.Area;
import org.g2kit.model.Cable;
import org.g2kit.model.CableColor;
import org.g2kit.model.Patch;
import org.g2kit.protocol.ReportMessage;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;

/** What {@code tools/fuzz} has found, and that its targets still take their seeds. */
class FindingsTest {
    @Test
    void aCableThatIsThereTwiceInTwoColoursDoesNotDifferFromItself() {
        Patch voice = Sketch.voice();
        List<Cable> cables = new ArrayList<>(voice.voice().cables());
        cables.add(cables.get(0).withColor(CableColor.WHITE));
        Patch twice = voice.withArea(Area.VOICE, voice.voice().withCables(cables));
        assertThat(Differences.between(twice, twice)).isEmpty();
    }

    @Test
    void theHighestMemoryUseIsWrittenAsItWasRead() throws IOException {
        byte[] message = Crc16.append(java.util.HexFormat.of().parseHex("010c0013ffff"));
        assertThat(ReportMessage.fromBytes(message).toBytes()).isEqualTo(message);
    }

    @ParameterizedTest
    @org.junit.jupiter.params.provider.EnumSource
    void changedSeedsGiveOnlyClearErrors(Parsers parser) throws IOException {
        Random random = new Random(1);
        List<byte[]> seeds = parser.seeds();
        for (byte[] seed : seeds) {
            parser.take(seed.clone());
        }
        for (int i = 0; i < 200; i++) {
            byte[] data = seeds.get(i % seeds.size()).clone();
            data[random.nextInt(data.length)] ^= (byte) (1 << random.nextInt(8));
            parser.check(data);
        }
    }
}
