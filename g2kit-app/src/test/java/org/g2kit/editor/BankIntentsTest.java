package org.g2kit.editor;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import org.g2kit.device.Stored;
import org.g2kit.editor.api.BankIntent.BackUp;
import org.g2kit.editor.api.BankIntent.ClearStored;
import org.g2kit.editor.api.BankIntent.LoadStored;
import org.g2kit.editor.api.BankIntent.MoveStored;
import org.g2kit.editor.api.BankIntent.RenameStored;
import org.g2kit.editor.api.BankIntent.RestoreBackup;
import org.g2kit.editor.api.BankIntent.StoreAt;
import org.g2kit.editor.api.Intent;
import org.g2kit.editor.api.PatchIntent.RenamePatch;
import org.g2kit.model.Document;
import org.g2kit.model.Slot;
import org.junit.jupiter.api.Test;

class BankIntentsTest extends OnARig {
    private String nameAt(String place) throws IOException {
        return rig.g2.stored(place(place)).map(Stored::name).orElse("");
    }

    @Test
    void storingMakesAPatchWithoutAFileSavedAndAsksBeforeItOverwrites() throws IOException {
        tab.ok(cutoff(3));
        tab.ok(new StoreAt(A, place("2:7")));
        assertThat(tab.at("performance/slots/0/unsaved").asBoolean()).isFalse();
        tab.ok(new RenamePatch(A, "Later"));
        assertThat(tab.agree(new StoreAt(A, place("2:7")))).contains("overwrites the patch 'Voice' at 2:7");
        assertThat(nameAt("2:7")).isEqualTo("Later");
        assertThat(safetyCopies()).extracting(Document::name).containsExactly("Voice");
    }

    @Test
    void aYesHoldsOnlyForWhatWasAsked() throws IOException {
        tab.ok(new StoreAt(A, place("1:1")));
        Intent clear = new ClearStored(place("1:1"));
        JsonNode question = tab.question(clear);
        tab.ok(new RenameStored(place("1:1"), "Precious"));
        assertThat(tab.reply(tab.sendAgreeing(clear, question)).path("question").asText())
                .contains("'Precious'");
        assertThat(nameAt("1:1")).isEqualTo("Precious");
        tab.agree(clear);
        assertThat(tab.error(clear)).contains("nothing at 1:1");
    }

    @Test
    void aMoveAsksBeforeItOverwritesAndTheListFollows() throws IOException {
        tab.ok(new StoreAt(A, place("1:1")));
        tab.ok(new RenamePatch(A, "Second"));
        tab.ok(new StoreAt(A, place("1:2")));
        assertThat(tab.agree(new MoveStored(place("1:2"), place("1:1")))).contains("'Voice'");
        assertThat(List.of(nameAt("1:1"), nameAt("1:2"))).containsExactly("Second", "");
        tab.until(() -> tab.at("banks/entries").findValuesAsText("name").equals(List.of("Second")));
    }

    @Test
    void loadingOverUnsavedWorkAsksAndCanBeUndone() {
        tab.ok(new StoreAt(A, place("1:1")));
        tab.ok(cutoff(3));
        assertThat(tab.agree(new LoadStored(Slot.A, place("1:1")))).contains("unsaved changes in slot A 'Voice'");
        assertThat(rig.value("FltNord1.Freq")).isEqualTo(64);
        tab.ok(UNDO);
        assertThat(rig.value("FltNord1.Freq")).isEqualTo(3);
    }

    @Test
    void aBackupIsRestoredOnceAndThenThereIsNothingToDo() throws IOException {
        tab.ok(new StoreAt(A, place("1:1")));
        tab.ok(new BackUp(file("backups")));
        assertThat(tab.notice()).startsWith("Saved 1 patch");
        tab.agree(new ClearStored(place("1:1")));
        Intent restore = new RestoreBackup(onlyBackup().toString());
        assertThat(tab.agree(restore)).contains("write patch 1:1 'Voice'");
        assertThat(nameAt("1:1")).isEqualTo("Voice");
        tab.ok(restore);
        assertThat(tab.notice()).contains("nothing to do");
    }
}
