package org.g2kit.backup;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.g2kit.client.Session;
import org.g2kit.format.G2Files;
import org.g2kit.link.ReplayLink;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Bytes;
import org.g2kit.model.Kind;
import org.g2kit.protocol.Recordings;
import org.g2kit.protocol.Request;
import org.g2kit.protocol.Request.WriteLocation;
import org.g2kit.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BankTracesTest {
    @TempDir
    Path folder;

    /** The link answers only recorded frames, so finishing shows that each of ours is one of Clavia's. */
    @ParameterizedTest
    @ValueSource(strings = {"bank-write-patch", "bank-write-performances"})
    void aBankGoesThroughAFolderAndIsWrittenInTheRecordedFrames(String trace) throws IOException {
        List<Request> recorded = Recordings.requests(Recordings.read(trace)).stream()
                .map(request -> request.items().get(0))
                .toList();
        Path list = folder.resolve("Bank.pchList");
        BankFolder.write(
                recorded.stream()
                        .filter(WriteLocation.class::isInstance)
                        .map(write -> ((WriteLocation) write).content())
                        .toList(),
                list,
                true,
                false);
        Snapshot bank = BankFolder.read(list);
        assertThat(list)
                .hasSameBinaryContentAs(
                        Shared.path("corpus/g2fx/" + bank.banks().first().listName() + ".pchList"));
        try (Session session = Session.open(() -> new ReplayLink(Recordings.startupThen(trace), false))) {
            for (int location = 1; location <= 128; location++) {
                BankLocation place = bank.banks().first().at(location);
                if (bank.places().containsKey(place)) {
                    session.memory().write(bank.places().get(place));
                } else {
                    session.memory().clearForRestore(place);
                }
            }
        }
    }

    @Test
    void whatIsReadIsSavedAsTheSynthWroteIt() throws IOException {
        List<Bytes> derived = new ArrayList<>();
        for (Path file : Shared.corpusFiles()) {
            if (file.getFileName().toString().startsWith("synth-")) {
                derived.add(Bytes.of(Files.readAllBytes(file)));
            }
        }
        List<Bytes> saved = new ArrayList<>();
        try (Session session = Session.open(
                () -> new ReplayLink(Recordings.startupThen("bank-read-patch", "bank-read-performances"), false))) {
            for (BankLocation place : Stream.concat(
                            Stream.of(new Bank(Kind.PATCH, 8).at(1)),
                            IntStream.rangeClosed(1, 4).mapToObj(new Bank(Kind.PERFORMANCE, 5)::at))
                    .toList()) {
                saved.add(Bytes.of(G2Files.withHeader(
                        place.kind(),
                        session.memory().read(place).orElseThrow().body().toArray())));
            }
        }
        assertThat(saved).containsExactlyInAnyOrderElementsOf(derived);
    }
}
