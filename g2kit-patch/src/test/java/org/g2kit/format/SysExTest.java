package org.g2kit.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.g2kit.model.Document;
import org.g2kit.model.Patch;
import org.g2kit.testing.Shared;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.Test;

class SysExTest {
    private final Patch voice = Sketch.voice();

    private static byte[] join(List<byte[]> parts) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        parts.forEach(all::writeBytes);
        return all.toByteArray();
    }

    @Test
    void theReferenceDumpIsReadAndWritten() throws IOException {
        Document patch = Shared.corpus("g2fx/g2fx-uprate-4mod.pch2");
        Path dump = Shared.path("corpus/derived/made-uprate-4mod.syx");
        assertThat(dump).hasBinaryContent(SysEx.toBytes(patch));
        assertThat(Formats.read(dump).document()).isEqualTo(patch);
    }

    @Test
    void severalDumpsAreReadAmongClockBytesAndOtherMessages() throws IOException {
        ByteArrayOutputStream noisy = new ByteArrayOutputStream();
        for (byte each : join(List.of(
                SysEx.toBytes(voice),
                HexFormat.of().parseHex("f0430102f7903c40"),
                SysEx.toBytes(Sketch.performance())))) {
            noisy.write(each);
            noisy.write(0xF8);
        }
        assertThat(SysEx.read(noisy.toByteArray()))
                .extracting(opened -> opened.document().normalized())
                .containsExactly(voice.normalized(), Sketch.performance().normalized());
    }

    @Test
    void aBadBlockIsNamedByNumber() {
        List<byte[]> blocks = SysEx.blocks(voice, 0, 0);
        assertThat(blocks).hasSize(3).first().matches(block -> block.length == 512);
        assertThatThrownBy(() -> SysEx.read(join(List.of(blocks.get(0), blocks.get(2)))))
                .hasMessageStartingWith("Block 2 of 3 is missing");
        assertThatThrownBy(() -> SysEx.read(join(blocks.subList(0, 2))))
                .hasMessageStartingWith("Block 3 of 3 is missing");
        assertThatThrownBy(() -> SysEx.read(Arrays.copyOf(join(blocks), 700)))
                .hasMessageStartingWith("Block 2 of 3 is cut short");
        blocks.get(1)[100] ^= 1;
        assertThatThrownBy(() -> SysEx.read(join(blocks))).hasMessageStartingWith("Block 2 of 3 has a wrong checksum");
    }
}
