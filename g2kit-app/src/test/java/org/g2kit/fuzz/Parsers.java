package org.g2kit.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.g2kit.cli.Launcher;
import org.g2kit.client.Synth;
import org.g2kit.daemon.Wire;
import org.g2kit.edit.CanonicalForm;
import org.g2kit.edit.Checks;
import org.g2kit.edit.Differences;
import org.g2kit.edit.Finding;
import org.g2kit.format.BankList;
import org.g2kit.format.Dx7File;
import org.g2kit.format.Dx7Voice;
import org.g2kit.format.FormatException;
import org.g2kit.format.Formats;
import org.g2kit.format.G2Files;
import org.g2kit.format.JsonFiles;
import org.g2kit.format.Opened;
import org.g2kit.format.Piece;
import org.g2kit.format.SysEx;
import org.g2kit.format.TextFiles;
import org.g2kit.format.Upgrade;
import org.g2kit.format.bits.Crc16;
import org.g2kit.link.Link;
import org.g2kit.link.Recorder;
import org.g2kit.link.Transfer;
import org.g2kit.model.Document;
import org.g2kit.model.Kind;
import org.g2kit.model.Patch;
import org.g2kit.model.Slot;
import org.g2kit.protocol.Address;
import org.g2kit.protocol.MessageException;
import org.g2kit.protocol.ReportMessage;
import org.g2kit.protocol.Upload;
import org.g2kit.support.Json;
import org.g2kit.testing.Dx7Sketch;
import org.g2kit.testing.RandomGestures;
import org.g2kit.testing.Sketch;
import org.g2kit.virtual.VirtualG2;

/** Jazzer's targets. Each may refuse its input with a clear error, and anything else is a finding. */
@SuppressWarnings("ImmutableEnumChecker")
public enum Parsers {
    FILE {
        @Override
        void take(byte[] data) throws IOException {
            // With its CRC mended, a changed file gets past the first check.
            int body = new String(data, java.nio.charset.StandardCharsets.ISO_8859_1).indexOf(0) + 1;
            use(Formats.readAll(data.length % 8 == 0 ? data : withCrc(data, body), "Fuzz.pch2"));
        }

        @Override
        List<byte[]> seeds() {
            return DOCUMENTS.stream().map(G2Files::toBytes).toList();
        }
    },
    SYSEX {
        @Override
        void take(byte[] data) throws IOException {
            List<Opened> sound = new ArrayList<>();
            for (Piece piece : Formats.pieces(data, "Fuzz.syx")) {
                try {
                    sound.add(piece.open(true, warning -> {}));
                } catch (FormatException damaged) {
                    assertThat(damaged.getMessage()).isNotBlank();
                }
            }
            use(sound);
        }

        @Override
        List<byte[]> seeds() {
            byte[] song = "MThd\0\0\0\6\0\0\0\1\0\140MTrk\0\0\0\22\0\220\74\1\0\360\7\63\177\12\40\0\0\367\0\377\57\0"
                    .getBytes(ISO_8859_1);
            return Stream.concat(DOCUMENTS.stream().map(SysEx::toBytes), Stream.of(song))
                    .toList();
        }
    },
    JSON {
        @Override
        void take(byte[] data) throws IOException {
            use(List.of(new Opened(JsonFiles.read(TextFiles.decode(data), "Fuzz"), List.of())));
        }

        @Override
        List<byte[]> seeds() throws IOException {
            List<byte[]> seeds =
                    new ArrayList<>(List.of(Files.readAllBytes(Launcher.ROOT.resolve("examples/Ten-lines.json"))));
            for (Document document : DOCUMENTS) {
                seeds.add(Formats.toBytes(document, "Fuzz.json"));
            }
            return seeds;
        }
    },
    DX7 {
        @Override
        void take(byte[] data) throws IOException {
            Dx7File.mayBeOne(Arrays.copyOf(data, Math.min(data.length, Formats.START)));
            Dx7File file = Dx7File.read(data, "Fuzz.syx");
            assertThat(String.join(" ", file.remarks())).doesNotContain("\n").hasSizeLessThan(2000);
            // Building patches takes far longer than reading, which would then be tried too little.
            if (Arrays.hashCode(data) % 16 != 0) {
                return;
            }
            List<Dx7Voice> last = file.voices()
                    .subList(
                            Math.max(0, file.voices().size() - 8), file.voices().size());
            for (Patch patch : List.of(file.voices().get(0).toPatch(), Dx7Voice.asVariations("Fuzz", last))) {
                assertThat(Checks.of(patch)).isEmpty();
                assertThat(Upload.of(
                                        G2Files.read(G2Files.toBytes(patch), patch.name())
                                                .document(),
                                        false)
                                .notes())
                        .isEmpty();
            }
        }

        @Override
        List<byte[]> seeds() {
            Dx7Sketch voice = Dx7Sketch.random(new Random(3));
            Dx7Sketch plain = new Dx7Sketch("Plain");
            byte[] bank = Dx7Sketch.bank(voice);
            return List.of(
                    voice.single(),
                    bank,
                    Arrays.copyOf(bank, 520),
                    Dx7Sketch.song(voice.single(), plain.single()),
                    Dx7Sketch.joined(plain.packed(), voice.packed()),
                    Dx7Sketch.joined(plain.unpacked(), voice.unpacked()));
        }
    },
    BANK_LIST {
        @Override
        void take(byte[] data) throws IOException {
            BankList list = BankList.parse(TextFiles.decode(data));
            assertThat(BankList.parse(TextFiles.decode(list.toBytes())).lines()).hasSameSizeAs(list.lines());
        }

        @Override
        List<byte[]> seeds() {
            return List.of(bytes("Version=Nord Modular G2 Bank Dump\r\n8:1: Voice.pch2\r\n8:2: Other.pch2\r\n"));
        }
    },
    REPORT {
        @Override
        void take(byte[] data) throws IOException {
            ReportMessage.fromBytes(withCrc(data, 0)).toBytes();
        }

        @Override
        List<byte[]> seeds() throws IOException {
            return traffic().stream()
                    .filter(transfer -> transfer.pipe() == Transfer.Pipe.BULK)
                    .map(transfer -> transfer.data().toArray())
                    .toList();
        }
    },
    /** Through the virtual G2, which both parses and carries out a frame. */
    REQUEST {
        @Override
        void take(byte[] data) throws IOException {
            if (data.length > 4) {
                java.nio.ByteBuffer.wrap(data).putShort((short) data.length);
                try (Link link = loaded().open()) {
                    link.write(withCrc(data, 2), 0, Duration.ofSeconds(1));
                }
            }
        }

        @Override
        List<byte[]> seeds() throws IOException {
            return traffic().stream()
                    .filter(transfer -> transfer.pipe() == Transfer.Pipe.OUT)
                    .map(transfer -> transfer.data().toArray())
                    .toList();
        }
    },
    DAEMON {
        @Override
        void take(byte[] data) throws IOException {
            String line = new String(data, java.nio.charset.StandardCharsets.UTF_8).replaceAll("[\n\0\uFEFF]", " ");
            // Commands that take a path would read and write wherever chance leads them.
            if (PATHS.matcher(Json.parse(line).map(Object::toString).orElse("")).find()) {
                return;
            }
            if (wire == null) {
                wire = new Wire(Files.createTempDirectory("g2kit-fuzz"), Duration.ofSeconds(5));
            }
            assertThat(wire.line(line).toString()).doesNotContain("has a bug");
            assertThat(wire.g2.complaints()).as("frames that could upset a G2").isEmpty();
            wire.types();
        }

        @Override
        List<byte[]> seeds() {
            return """
                    add-module A va 7 1 0 0 0 0 0 Osc
                    add-module A va 194 3 1 0 0 0 0 Mix
                    add-cable A va 0 3 0 0 1 1 0
                    del-cable A va 3 0 0 1 1 0
                    del-module A va 3
                    move-module A va 1 1 8
                    set-module-labels A va 3 1 1 One 3 1 Two
                    set-param A va 1 0 76 1
                    set-morph-range A va 1 1 -20 2 1
                    copy-variation A 1 4
                    assign-midicc-batch A va 1 0 20 va 1 1 21
                    assign-global-knob A A va 1 0 3
                    voice-count A 6
                    set-patch-notes A Hello
                    store-patch A 1 1
                    get-patch A""".lines().map(line -> List.of(line.split(" ", -1))).map(words ->
                    bytes(Json.text(Json.object("id", 1, "cmd", words.get(0), "args", words.subList(1, words.size()))))).toList();
        }
    };

    private static final List<Document> DOCUMENTS =
            List.of(Sketch.voice(), Sketch.performance(), new RandomGestures(new Random(1)).patch(200));
    private static final Pattern PATHS = Pattern.compile("-file|-bank|-location|upload-(patch|perf)(?!-data)|connect");
    private static Wire wire;

    abstract void take(byte[] data) throws IOException;

    abstract List<byte[]> seeds() throws IOException;

    void check(byte[] data) throws IOException {
        try {
            take(data.clone());
        } catch (FormatException | MessageException refused) {
            assertThat(refused.getMessage()).isNotBlank().doesNotContain("java.lang");
        }
    }

    private static byte[] bytes(String text) {
        return text.getBytes(java.nio.charset.StandardCharsets.UTF_8);
    }

    private static byte[] withCrc(byte[] data, int from) {
        if (data.length >= from + 2) {
            java.nio.ByteBuffer.wrap(data).putShort(data.length - 2, (short) Crc16.of(data, from, data.length - 2));
        }
        return data;
    }

    /** Whatever opens has to be fit for all that is done with an open file. */
    private static void use(List<Opened> all) throws IOException {
        for (Opened opened : all) {
            Document document = opened.document();
            assertThat(G2Files.read(G2Files.toBytes(document), document.name())
                            .document()
                            .kind())
                    .isEqualTo(document.kind());
            Document upgraded = Upgrade.of(document).document();
            List<Finding> findings = Checks.summary(upgraded);
            assertThat(CanonicalForm.of(upgraded).kind()).isEqualTo(upgraded.kind());
            assertThat(Differences.between(upgraded, upgraded)).isEmpty();
            assertThat(JsonFiles.toText(upgraded)).isNotEmpty();
            if (findings.stream().noneMatch(Finding::error)) {
                Upload.of(document, true)
                        .to(document.kind() == Kind.PATCH ? Address.of(Slot.A) : Address.SYSTEM)
                        .toFrame();
            }
        }
    }

    private static VirtualG2 loaded() {
        VirtualG2 g2 = VirtualG2.inMemory();
        g2.panel().load(Address.of(Slot.A), DOCUMENTS.get(0));
        return g2;
    }

    private static List<Transfer> traffic() throws IOException {
        List<Transfer> all = new CopyOnWriteArrayList<>();
        try (Synth synth = new Synth(new Recorder(all::add).around(loaded())).connect()) {
            RandomGestures gestures = new RandomGestures(new Random(2));
            for (int i = 0; i < 80; i++) {
                Synth.await(synth.edit(Slot.A, gestures::allowed));
            }
            Synth.await(synth.upload(Address.SYSTEM, Sketch.performance()));
        }
        return all;
    }

    /** Writes a target's first inputs into a folder. */
    public static void main(String[] args) throws IOException {
        for (byte[] seed : valueOf(args[0]).seeds()) {
            Files.write(Path.of(args[1], "seed" + Arrays.hashCode(seed)), seed);
        }
    }
}
