package org.g2kit.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.FileAlreadyExistsException;
import org.junit.jupiter.api.Test;

class ProblemsTest {
    @Test
    void onlyACommandIsToldOfAFlag() {
        Exception taken = new FileAlreadyExistsException("a.wav");
        assertThat(Problems.sentence(taken)).endsWith("Choose another name, or add --force.");
        assertThat(Problems.sentenceWithoutFlags(taken)).isEqualTo("a.wav: It already exists. Choose another name.");
    }
}
