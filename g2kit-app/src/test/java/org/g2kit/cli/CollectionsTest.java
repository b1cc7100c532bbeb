package org.g2kit.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.g2kit.format.Formats;
import org.g2kit.format.G2Files;
import org.g2kit.model.FileStamp;
import org.g2kit.model.Performance;
import org.g2kit.support.Cleanup;
import org.g2kit.support.Terminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine.Model.CommandSpec;

class CollectionsTest extends InAShell {
    private List<String> names(Shell.Result info) {
        return info.json().stream()
                .filter(line -> line.has("name"))
                .map(line -> line.path("name").asText())
                .toList();
    }

    @Test
    void convertingIntoItsOwnFolderOverwritesNoOtherInput() throws IOException {
        Path folder = file("p/Pad.pch2").getParent();
        file("p/Pad2.pch2");
        write("p/Pad3.pch2", "damaged, but mine".getBytes(UTF_8));
        write("p/Pad.json", Formats.toBytes(patch("text"), ".json"));
        write("p/Many.syx", dumps("Pad", "pad2", "Many"));
        assertThat(g2.run("convert", "--force", "--to", "pch2", "--out", folder, folder)
                        .status())
                .isEqualTo(1);
        assertThat(notes(folder.resolve("Pad.pch2"))).isEqualTo("The Pad");
        assertThat(notes(folder.resolve("Pad2.pch2"))).isEqualTo("The Pad2");
        assertThat(folder.resolve("Pad3.pch2")).hasContent("damaged, but mine");
        assertThat(PatchFiles.in(folder)).hasSize(7);
        g2.run("convert", "--force", "--to", "syx", "--out", folder, folder.resolve("Many.syx"));
        assertThat(folder.resolve("Many.syx")).hasBinaryContent(dumps("Pad", "pad2", "Many"));
    }

    @Test
    void norAFileThatHoldsMoreThanItsConversionWould() throws IOException {
        Path folder = file("p/Pad.pch2").getParent();
        Map<String, byte[]> files = Map.of(
                "Pad.json",
                "{\"mine\": 1}".getBytes(UTF_8),
                "Lead.json",
                "// Mine\n{\"voice\": {}}".getBytes(UTF_8),
                "Rig.syx",
                (new String(dumps("Rig"), ISO_8859_1) + "\u00F0C\u0001\u00F7").getBytes(ISO_8859_1));
        for (Map.Entry<String, byte[]> each : files.entrySet()) {
            write("p/" + each.getKey(), each.getValue());
        }
        assertThat(g2.ok("convert", "--force", "--to", "json", "--out", folder, folder)
                        .err())
                .contains("so as not to go over");
        g2.ok("convert", "--force", "--to", "syx", "--out", folder, folder);
        files.forEach((name, content) -> assertThat(folder.resolve(name)).hasBinaryContent(content));
    }

    @Test
    void earlierResultsBelowTheInputAreNoInput() throws IOException {
        Path folder = file("p/Pad.pch2").getParent();
        for (int run = 0; run < 2; run++) {
            assertThat(g2.ok("convert", "--force", "--to", "json", "--out", folder.resolve("out"), folder)
                            .lines())
                    .hasSize(1);
        }
        assertThat(g2.run("diff", folder.resolve("Pad.pch2"), folder.resolve("Pad.pch2"), "a", "b")
                        .status())
                .isEqualTo(2);
    }

    @Test
    void equalNamesAreNumberedAfterAllOthersHaveTheirOwn() throws IOException {
        Path many = write("many.syx", dumps("Pad", "Pad", "Pad2"));
        assertThat(g2.ok("convert", "--dry-run", "--to", "pch2", "--out", dir.resolve("o"), many)
                        .lines())
                .endsWith("3 writes, 0 replacements, 0 clears.");
        assertThat(dir.resolve("o")).doesNotExist();
        g2.ok("convert", "--to", "pch2", "--out", dir.resolve("o"), many);
        assertThat(notes(dir.resolve("o/Pad2.pch2"))).isEqualTo("The Pad2");
        assertThat(notes(dir.resolve("o/Pad3.pch2"))).isEqualTo("The Pad");
    }

    @Test
    void aCutDumpIsNamedAndTheOthersAreUsed() throws IOException {
        byte[] all = dumps("One", "Two");
        Path file = write("recording.syx", Arrays.copyOf(all, all.length - 300));
        for (List<Object> command : List.<List<Object>>of(
                List.of("put", "A", file), List.of("show", file), List.of("convert", file, dir.resolve("one.pch2")))) {
            Shell.Result result = synth(command.toArray());
            assertThat(result.status()).isEqualTo(1);
            assertThat(result.err()).contains("recording.syx#2: The dump 'Two' is damaged");
        }
        assertThat(slots()).startsWith("One");
        assertThat(notes(dir.resolve("one.pch2"))).isEqualTo("The One");
    }

    @Test
    void everyPathThatFindPrintsWorksInEveryCommand() throws IOException {
        write(
                "lib/outer.zip",
                zip(
                        UTF_8,
                        "../deep/inner.zip",
                        zip(UTF_8, "Odd #2!.pch2", patch("Odd"), "Bank.syx", dumps("One", "Two"))));
        write("lib/Named #1", G2Files.toBytes(patch("Bare")));
        g2.ok("library", "add", dir.resolve("lib"));
        List<String> paths = g2.ok("find", "--json", "notes:the").json().stream()
                .map(line -> line.path("path").asText())
                .toList();
        assertThat(paths).hasSize(4).anyMatch(path -> path.endsWith("outer.zip!/../deep/inner.zip!/Bank.syx#2"));
        Set<String> seen = new HashSet<>();
        for (String path : paths) {
            assertThat(g2.ok("info", path).lines()).hasSize(1);
            for (List<Object> command : List.<List<Object>>of(
                    List.of("show", path),
                    List.of("check", path),
                    List.of("diff", path, path),
                    List.of("put", "A", path),
                    List.of("put", "--force", "1:1", path),
                    List.of("cli", "upload-patch", "B", path),
                    List.of("convert", "--force", path, dir.resolve("x.pch2")))) {
                ok(command.toArray());
            }
            seen.add(notes(dir.resolve("x.pch2")));
        }
        assertThat(seen).containsExactlyInAnyOrder("The Odd", "The One", "The Two", "The Bare");
        assertThat(g2.ok("convert", "--to", "json", "--out", dir.resolve("o"), dir.resolve("lib"))
                        .lines())
                .hasSize(4)
                .allMatch(line -> Path.of(line).normalize().startsWith(dir.resolve("o")));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,Flöjt",
        "IBM437,Flöjt",
        "IBM437,Überbass",
        "IBM850,Søren",
        "windows-1252,Café crème",
        "windows-1252,Flöjt",
        "x-MacRoman,Flöjt",
        "IBM866,Флейта",
        "windows-1252,Bässe",
        "x-MacRoman,Flöte",
        "windows-1251,Орган",
        "windows-1251,Бас",
        "Shift_JIS,音色パッド"
    })
    void namesInArchivesAreReadInAnyUsualCharacterSet(String charset, String name) throws IOException {
        byte[] raw = (name + ".pch2").getBytes(charset);
        // Written byte for byte, without the flag that says UTF-8.
        Path archive = write("old.zip", zip(ISO_8859_1, new String(raw, ISO_8859_1), patch("x")));
        assertThat(names(g2.ok("info", "--json", archive))).containsExactly(name);
    }

    @Test
    void aCutArchiveGivesWhatComesBeforeTheCut() throws IOException {
        byte[] whole = zip(UTF_8, "One.pch2", patch("One"), "Two.pch2", patch("Two"), "Three.pch2", patch("Three"));
        Shell.Result result = g2.run("info", "--json", write("cut.zip", Arrays.copyOf(whole, whole.length * 2 / 3)));
        assertThat(result.status()).isEqualTo(1);
        assertThat(names(result)).containsExactly("One", "Two");
        assertThat(result.out()).contains("cut short");
    }

    @Test
    void archivesWithinArchivesCountTowardTheLimits() throws IOException {
        byte[] inner = zip(
                UTF_8,
                IntStream.range(0, 10_000)
                        .boxed()
                        .flatMap(i -> Stream.of(i + ".wav", new byte[0]))
                        .toArray());
        List<Object> members = new ArrayList<>(List.of("First.pch2", patch("First")));
        IntStream.range(0, 10).forEach(i -> members.addAll(List.of(i + ".zip", inner)));
        members.addAll(List.of("Last.pch2", patch("Last")));
        Shell.Result many = g2.run("info", "--json", write("many.zip", zip(UTF_8, members.toArray())));
        assertThat(names(many)).containsExactly("First");
        assertThat(many.out()).contains("100,000 members");
        byte[] deep = zip(UTF_8, "Deep.pch2", patch("Deep"));
        for (int depth = 1; depth < 9; depth++) {
            deep = zip(UTF_8, "in.zip", deep);
        }
        assertThat(g2.run("info", write("deep.zip", deep)).out()).contains("only 8 deep");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "links need a privilege on Windows")
    void whateverLooksLikeOursIsUsedOrNamed() throws IOException {
        Path folder = file("all/.Hidden.pch2").getParent();
        write("all/Mail.pch2.txt", G2Files.toBytes(patch("Mail")));
        write("all/Packed.pch2", zip(UTF_8, "Inside.pch2", patch("Inside")));
        write(
                "all/Wordy.json",
                ("{\"notes\": \"" + "x".repeat(1000) + "\", \"voice\": {\"modules\": []}}").getBytes(UTF_8));
        Files.createSymbolicLink(
                folder.resolve("linked"), file("elsewhere/Linked.pch2").getParent());
        Files.createSymbolicLink(folder.resolve("loop"), folder);
        Files.createSymbolicLink(folder.resolve("Gone.pch2"), dir.resolve("nowhere"));
        file("all/.old/Secret.pch2");
        write("all/More.rar", new byte[9]);
        write("all/pack.zip.bak", zip(UTF_8, "Old pack.pch2", patch("x")));
        write("all/Typo.json", "{'Voice': {'modules': []}}".getBytes(UTF_8));
        write("all/._Mail.pch2", new byte[9]);
        write("all/readme.txt", new byte[9]);
        write("all/Bank.pchList", new byte[9]);
        write("all/song.mid", "MThd and no dumps".getBytes(UTF_8));
        Shell.Result result = g2.run("info", "--json", folder);
        assertThat(names(result)).containsExactlyInAnyOrder(".Hidden", "Mail", "Inside", "Wordy", "Linked", "Old pack");
        assertThat(result.json())
                .filteredOn(line -> line.has("error"))
                .hasSize(2)
                .asString()
                .contains("Gone.pch2", "link", "Typo.json");
        assertThat(result.err().lines())
                .hasSize(3)
                .anyMatch(line -> line.contains("Bank.pchList"))
                .anyMatch(line -> line.contains(".old"))
                .anyMatch(line -> line.contains("More.rar"));
    }

    @Test
    void aDashIsStandardInputOrOutput() throws IOException {
        String text = g2.ok("convert", "--to", "json", file("Pad.pch2"), "-").out();
        assertThat(g2.withInput(text, "diff", "-", dir.resolve("Pad.pch2"))).isEqualTo(new Shell.Result(0, "", ""));
        assertThat(g2.withInput(text, "--virtual", "put", "B", "-").status()).isZero();
        assertThat(ok("get", "B", "-").out())
                .startsWith("Version=Nord Modular G2")
                .contains("The Pad");
    }

    @ParameterizedTest
    @CsvSource({"show,1", "info,1", "check,1", "diff,2"})
    void outputThatCannotBeWrittenIsAFailure(String command, int status) throws IOException {
        PrintStream full = new PrintStream(
                new OutputStream() {
                    @Override
                    public void write(int value) throws IOException {
                        throw new IOException("No space left on device");
                    }
                },
                true,
                UTF_8);
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        List<String> words = List.of(
                        command, file("One.pch2").toString(), file("Two.pch2").toString())
                .subList(0, command.equals("show") ? 2 : 3);
        assertThat(Main.run(
                        words,
                        new Terminal(
                                InputStream.nullInputStream(),
                                full,
                                new PrintStream(err, true, UTF_8),
                                Map.of("G2KIT_HOME", dir.toString()),
                                false),
                        new Cleanup()))
                .isEqualTo(status);
        assertThat(err.toString(UTF_8)).contains("could not be written");
    }

    @Test
    void aWrongChecksumNeedsForce() throws IOException {
        byte[] sound = G2Files.toBytes(patch("Pad"));
        byte[] wrong = sound.clone();
        wrong[wrong.length - 1] ^= 1;
        Path file = write("Pad.pch2", wrong);
        assertThat(synth("put", "A", file).err()).contains("--force");
        assertThat(ok("put", "--force", "A", file).err()).contains("checksum");
        g2.ok("convert", "--force", file, dir.resolve("Mended.pch2"));
        assertThat(dir.resolve("Mended.pch2")).hasBinaryContent(sound);
    }

    @Test
    void everyCommandPassesOnAWarningAboutAValue() throws IOException {
        Path file = write(
                "Echo.json",
                "{\"fx\": {\"modules\": [{\"type\": \"DelayA\", \"values\": {\"Time\": \"750 ms\"}}]}}"
                        .getBytes(UTF_8));
        for (List<Object> command : List.<List<Object>>of(
                List.of("show", "--json", file),
                List.of("info", file),
                List.of("check", file),
                List.of("diff", file, file),
                List.of("put", "A", file),
                List.of("put", 1, file),
                List.of("convert", file, dir.resolve("x.pch2")),
                List.of("convert", "--to", "syx", "--out", dir, file),
                List.of("combine", file, "--out", dir.resolve("x.prf2")),
                List.of("cli", "upload-patch", "B", file),
                List.of("cli", "put-location", "patch", 2, 1, file))) {
            Shell.Result result = ok(command.toArray());
            assertThat(result.out() + result.err()).as(command.toString()).contains("is taken as 500ms");
        }
    }

    @Test
    void aPerformanceIsBuiltAndTakenApart() throws IOException {
        Path gig = dir.resolve("Gig.prf2");
        Path old = write("old/Pad.pch2", G2Files.toBytes(patch("Old").withStamp(new FileStamp(22, 22, "BUILD 266"))));
        assertThat(g2.ok("combine", file("Pad.pch2"), "empty", old, "--layer", "--out", gig)
                        .err())
                .contains("Upgraded");
        assertThat(((Performance) Formats.read(gig).document()).settings().slots())
                .extracting(slot -> slot.enabled() && slot.keyboard())
                .containsExactly(true, false, true, false);
        assertThat(g2.ok("extract", gig, "--out", dir.resolve("o")).err()).contains("Slots B and D are empty");
        assertThat(dir.resolve("o/Pad.pch2")).hasSameBinaryContentAs(dir.resolve("Pad.pch2"));
        assertThat(notes(dir.resolve("o/Pad2.pch2"))).isEqualTo("The Old");
    }

    @Test
    void aTraceOverItsLimitIsRefusedUnread() throws IOException {
        Path trace = write("big.trace", "1 out 000580\n".getBytes(UTF_8));
        try (RandomAccessFile file = new RandomAccessFile(trace.toFile(), "rw")) {
            file.setLength((256 << 20) + 1);
        }
        Shell.Result result = g2.run("trace", trace);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains("larger than 256 MiB");
    }

    @Test
    void helpDescribesEachArgumentAndOnlyTheOptionsThatApply() {
        CommandSpec root =
                Main.commandLine(new G2(null, new Cleanup()), List.of()).getCommandSpec();
        for (String name : G2.COMMANDS) {
            assertThat(Usage.of(name, root).args()).as(name).allMatch(argument -> argument.description().length > 0);
        }
        assertThat(g2.ok("show", "--help").out()).doesNotContain("--virtual", "--midi", "--record");
        assertThat(g2.ok("banks", "--help").out()).contains("--virtual").doesNotContain("--midi", "--force");
        assertThat(g2.ok("get", "--help").out()).contains("--midi", "--force");
    }

    @Test
    void messagesReadAsAMusicianWouldSayThem() throws IOException {
        assertThat(g2.ok("show", file("one/Pad.pch2")).out())
                .contains(", Active")
                .doesNotContain("Active Active");
        assertThat(g2.ok("library", "add", dir.resolve("one")).out()).contains("has 1 patch or performance.");
        assertThat(synth("load", "1:1", "A").err()).contains("1:1 is a place in memory");
    }
}
