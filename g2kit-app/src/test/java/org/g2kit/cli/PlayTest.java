package org.g2kit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code g2 play} refuses before it opens a sound card. {@code SpeakerIT} hears it. */
class PlayTest extends InAShell {
    @ParameterizedTest
    @CsvSource({
        "--volume=25, 2, --volume",
        "--buffer=3, 2, --buffer",
        "--variation=9, 2, --variation",
        "--seconds=-1, 2, --seconds",
        "--list, 2, or else --list",
        "--play=gone.mid, 1, gone.mid",
        "--output=No such card, 1, No sound output matches",
        "--input=No such card, 1, No sound input matches"
    })
    void aWrongOptionGivesASentence(String option, int status, String words) throws IOException {
        Shell.Result result = g2.run("play", file("Pad.pch2"), option);
        assertThat(result.err()).contains(words);
        assertThat(result.status()).isEqualTo(status);
    }

    @Test
    void soundNeedsTheVirtualG2() {
        Shell.Result result = g2.run("--sound", "status");
        assertThat(result.err()).contains("--virtual");
        assertThat(result.status()).isEqualTo(2);
    }
}
