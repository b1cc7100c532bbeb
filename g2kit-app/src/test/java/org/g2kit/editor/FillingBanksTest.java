package org.g2kit.editor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import org.g2kit.editor.api.BankIntent.ClearStored;
import org.g2kit.editor.api.BankIntent.HandOverFile;
import org.g2kit.editor.api.BankIntent.Placing;
import org.g2kit.editor.api.BankIntent.PutStored;
import org.g2kit.editor.api.BankIntent.ReadBankList;
import org.g2kit.editor.api.BankIntent.SendBankList;
import org.g2kit.editor.api.BankIntent.StoreAt;
import org.g2kit.editor.api.BankIntent.UndoBankStep;
import org.g2kit.editor.api.LibraryIntent.AddLibraryFolder;
import org.g2kit.editor.api.LibraryIntent.BrowseLibrary;
import org.g2kit.editor.api.LibraryIntent.Grouping;
import org.g2kit.editor.api.LibraryIntent.ListHistory;
import org.g2kit.editor.api.LibraryIntent.ListLoaded;
import org.g2kit.editor.api.LibraryIntent.OpenSource;
import org.g2kit.editor.api.LibraryIntent.PutBack;
import org.g2kit.editor.api.SourceRef;
import org.g2kit.editor.api.SourceRef.SourceKind;
import org.g2kit.format.G2Files;
import org.g2kit.model.Category;
import org.g2kit.model.Document;
import org.g2kit.model.Kind;
import org.g2kit.model.Patch;
import org.g2kit.model.Slot;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.Test;

/** Browsing the library and the history, and taking their rows, dropped files and bank lists into a bank. */
class FillingBanksTest extends OnARig {
    private static final String LIST = "Version=Nord Modular G2 Bank Dump\r\n5:1: One.pch2\r\n5:3: Two.pch2\r\n";

    private String bank() {
        return Banks.of(rig.g2, 1);
    }

    private SourceRef dropped(String name, byte[] content) {
        long number = tab.ok(new HandOverFile(name, Base64.getEncoder().encodeToString(content)))
                .asLong();
        return new SourceRef(SourceKind.DROPPED, number, "");
    }

    private SourceRef dropped(String name) {
        return dropped(name + ".pch2", G2Files.toBytes(Banks.patch(name)));
    }

    private void write(String path, Document document) throws IOException {
        Files.createDirectories(dir.resolve(path).getParent());
        G2Files.write(document, dir.resolve(path), false);
    }

    private Path list(String text) throws IOException {
        write("list/One.pch2", Banks.patch("One"));
        write("list/Two.pch2", Banks.patch("Two"));
        return Files.writeString(dir.resolve("list/Bank.pchList"), text);
    }

    /** Groups with their counts, and then patches. */
    private List<String> browse(Grouping by, String query, String... path) {
        JsonNode shelf = tab.ok(new BrowseLibrary(by, List.of(path), query, 100));
        return Stream.concat(
                        shelf.path("groups")
                                .valueStream()
                                .map(group -> group.path("name").asText() + " " + group.path("count")),
                        shelf.path("found").findValuesAsText("name").stream())
                .toList();
    }

    @Test
    void droppedFilesGoInNaturalOrderAndABadOneCostsOnlyItself() throws IOException {
        Banks.fill(rig.g2, "1:1", "A B");
        List<SourceRef> files = List.of(
                dropped("Pad10"),
                dropped("Torn.pch2", new byte[] {1, 2, 3}),
                dropped("Gig.prf2", G2Files.toBytes(Sketch.performance())),
                dropped("Pad2"));
        assertThat(tab.agree(new PutStored(files, place("1:2"), Placing.BEFORE)))
                .contains("left out", "Torn.pch2", "Gig.prf2: It is a performance")
                .doesNotContain("overwrites");
        assertThat(bank()).isEqualTo("A Pad2 Pad10 B");
        assertThat(tab.error(new PutStored(files.subList(1, 2), place("1:1"), Placing.OVER)))
                .startsWith("Nothing was stored.");
        tab.ok(new UndoBankStep(false));
        assertThat(bank()).isEqualTo("A B");
    }

    @Test
    void aListThatIsDroppedWithItsFilesGivesThemTheirPlaces() {
        SourceRef list = dropped("Bank.pchList", LIST.getBytes(UTF_8));
        assertThat(tab.error(new PutStored(List.of(list), place("1:9"), Placing.OVER)))
                .contains("without its files");
        tab.ok(new PutStored(List.of(dropped("Two"), list, dropped("One")), place("1:9"), Placing.OVER));
        assertThat(bank()).isEqualTo("One - Two");
    }

    @Test
    void aListIsOpenedAndItsRowsAreLoadedStoredOrSentAsAWhole() throws IOException {
        String path = list(LIST).toString();
        Banks.fill(rig.g2, "1:1", "A B");
        assertThat(tab.ok(new ReadBankList(path)).path("entries").findValuesAsText("name"))
                .containsExactly("One", "Two");
        SourceRef second = new SourceRef(SourceKind.BANK_LIST, 3, path);
        tab.ok(new OpenSource(Slot.B, second));
        assertThat(rig.g2.performance().patch(Slot.B).name()).isEqualTo("Two");
        tab.ok(new PutStored(List.of(second), place("1:1"), Placing.AFTER));
        assertThat(bank()).isEqualTo("A Two B");
        assertThat(tab.agree(new SendBankList(path, Kind.PATCH, 1)))
                .contains("overwrites 2 patches", "clears the patch 'Two' at 1:2");
        assertThat(bank()).isEqualTo("One - Two");
        assertThat(tab.error(new SendBankList(path, Kind.PERFORMANCE, 1))).contains("list for a patch bank");
        assertThat(tab.error(new ReadBankList(file("list/One.pch2")))).contains("no bank list");
    }

    @Test
    void aListWithAMissingFileLeavesThatPlaceAlone() throws IOException {
        String path = list(LIST + "5:2: Gone.pch2\r\n").toString();
        Banks.fill(rig.g2, "1:2", "Kept");
        assertThat(tab.agree(new SendBankList(path, Kind.PATCH, 1)))
                .contains("Gone.pch2")
                .doesNotContain("Kept");
        assertThat(bank()).isEqualTo("One Kept Two");
    }

    @Test
    void theLibraryIsBrowsedByFolderAndCategoryAndItsRowsAreStored() throws IOException {
        Patch bass = Banks.patch("Sub");
        write("mine/Pads/Warm.pch2", Banks.patch("Warm"));
        write("mine/Pads/Old/Cold.pch2", Banks.patch("Cold"));
        write("mine/Sub.pch2", bass.withDescription(bass.description().withCategory(new Category(3))));
        write("mine/Gig.prf2", Sketch.performance());
        tab.ok(new AddLibraryFolder(file("mine")));
        String top = tab.ok(new BrowseLibrary(Grouping.FOLDER, List.of(), "", 9))
                .at("/groups/0/key")
                .asText();
        assertThat(browse(Grouping.NONE, "")).containsExactly("Cold", "Gig", "Sub", "Warm");
        assertThat(browse(Grouping.FOLDER, "")).containsExactly("mine 4");
        assertThat(browse(Grouping.FOLDER, "", top)).containsExactly("Pads 2", "Gig", "Sub");
        assertThat(browse(Grouping.FOLDER, "", top, "Pads")).containsExactly("Old 1", "Warm");
        assertThat(browse(Grouping.FOLDER, "cold", top, "Pads")).containsExactly("Cold");
        assertThat(browse(Grouping.CATEGORY, "")).containsExactly("Bass 1", "No category 2", "Performances 1");
        assertThat(browse(Grouping.CATEGORY, "", "Bass")).containsExactly("Sub");

        JsonNode row =
                tab.ok(new BrowseLibrary(Grouping.NONE, List.of(), "warm", 9)).at("/found/0");
        SourceRef warm = new SourceRef(
                SourceKind.LIBRARY, row.path("id").asLong(), row.path("place").asText());
        tab.ok(new PutStored(List.of(warm), place("1:2"), Placing.OVER));
        assertThat(bank()).isEqualTo("- Warm");
        tab.ok(new OpenSource(Slot.C, warm));
        assertThat(tab.ok(new ListLoaded()).at("/0/source/path").asText()).isEqualTo(warm.path());
    }

    @Test
    void theHistoryListsWhatWasReplacedAndPutsItBackAfterARestart() throws IOException {
        Banks.fill(rig.g2, "1:1", "First Second");
        tab.agree(new ClearStored(place("1:1")));
        tab.agree(new StoreAt(A, place("1:2")));
        restart();
        JsonNode kept = tab.ok(new ListHistory("", 10)).path("entries");
        assertThat(kept.findValuesAsText("name")).containsExactly("Second", "First");
        assertThat(tab.ok(new ListHistory("cleared", 10)).findValuesAsText("name"))
                .containsExactly("First");
        List<Integer> numbers =
                kept.findValues("number").stream().map(JsonNode::asInt).toList();
        assertThat(tab.agree(new PutBack(numbers))).contains("overwrites the patch 'Voice' at 1:2");
        assertThat(bank()).isEqualTo("First Second");
        SourceRef first = new SourceRef(SourceKind.HISTORY, numbers.get(1), "");
        tab.ok(new PutStored(List.of(first), place("1:4"), Placing.OVER));
        assertThat(bank()).isEqualTo("First Second - First");
        tab.ok(new OpenSource(Slot.B, first));
        assertThat(rig.g2.performance().patch(Slot.B).notes()).isEqualTo("Notes of First");
    }

    @Test
    void aFileThatSaveReplacedGoesBackOnlyAfterAQuestion() throws IOException {
        tab.ok(saveAs(file("Mine.pch2")));
        byte[] first = Files.readAllBytes(dir.resolve("Mine.pch2"));
        tab.ok(cutoff(3));
        tab.ok(SAVE);
        int number =
                tab.ok(new ListHistory("Mine.pch2", 1)).at("/entries/0/number").asInt();
        assertThat(tab.agree(new PutBack(List.of(number)))).contains("overwrites the file");
        assertThat(dir.resolve("Mine.pch2")).hasBinaryContent(first);
        assertThat(tab.question(SAVE).path("question").asText()).contains("changed");
    }
}
