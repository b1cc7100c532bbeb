package org.g2kit.virtual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.g2kit.client.Session;
import org.g2kit.device.BankEntry;
import org.g2kit.device.Stored;
import org.g2kit.device.SynthSettings;
import org.g2kit.format.section.Part;
import org.g2kit.format.section.PatchAssembler;
import org.g2kit.link.Link;
import org.g2kit.link.ReplayLink;
import org.g2kit.link.Transfer;
import org.g2kit.model.Description;
import org.g2kit.model.FileStamp;
import org.g2kit.model.Kind;
import org.g2kit.model.Patch;
import org.g2kit.model.Performance;
import org.g2kit.protocol.Address;
import org.g2kit.protocol.Recordings;
import org.g2kit.protocol.Report;
import org.g2kit.protocol.Report.Data;
import org.g2kit.protocol.Report.Hello;
import org.g2kit.protocol.Report.MemoryUse;
import org.g2kit.protocol.Report.Names;
import org.g2kit.protocol.Report.Resources;
import org.g2kit.protocol.Report.SelectedParam;
import org.g2kit.protocol.Report.Voices;
import org.g2kit.protocol.ReportMessage;
import org.g2kit.protocol.RequestMessage;
import org.junit.jupiter.api.Test;

class VirtualG2ConformanceTest {
    /** The virtual G2 with what the real one held at the start of the recording. */
    private static VirtualG2 asRecorded() throws IOException {
        VirtualG2 g2 = VirtualG2.inMemory();
        try (Session real = Session.open(() -> new ReplayLink(Recordings.startupThen(), false));
                Session virtual = Session.open(g2)) {
            for (Kind kind : Kind.values()) {
                for (BankEntry entry : real.memory().list(kind)) {
                    Patch patch = Patch.empty(entry.name())
                            .withDescription(Description.DEFAULT.withCategory(entry.category()));
                    virtual.memory()
                            .write(Stored.of(
                                    entry.location(), kind == Kind.PATCH ? patch : Performance.empty(entry.name())));
                }
            }
            virtual.upload(Address.SYSTEM, real.readPerformance());
            SynthSettings settings = real.readSettings();
            virtual.changeSettings(any -> settings);
        }
        return g2;
    }

    @Test
    void answersEveryRequestOfTheStartupAsTheRealOneDid() throws IOException {
        List<Transfer> recording = Recordings.read("startup");
        Iterator<ReportMessage> recorded = Recordings.reports(recording).stream()
                .filter(ReportMessage::isReply)
                .iterator();
        VirtualG2 g2 = asRecorded();
        Link link = g2.open();
        org.assertj.core.api.SoftAssertions softly = new org.assertj.core.api.SoftAssertions();
        int compared = 0;
        for (RequestMessage request : Recordings.requests(recording)) {
            if (recorded.hasNext()) {
                softly.assertThat(meaning(
                                VirtualG2Test.exchange(link, request.toFrame()).get(0)))
                        .as("%s %.80s", request.address(), request.items())
                        .isEqualTo(meaning(recorded.next()));
                compared++;
            }
        }
        softly.assertAll();
        assertThat(compared).isGreaterThan(130);
        assertThat(g2.complaints()).isEmpty();
    }

    private static List<Object> meaning(ReportMessage message) {
        List<Object> parts = new ArrayList<>(List.of(message.address(), message.version()));
        PatchAssembler patch = new PatchAssembler();
        for (Report item : message.items()) {
            if (item instanceof Data data && patch.add(data.section())) {
                parts.add(Part.of(data.section()));
            } else if (item instanceof Names names) {
                // Where a page ends is the synth's choice.
                parts.add(List.of(
                        names.listing(),
                        names.page().entries().stream()
                                .limit(10)
                                .map(entry -> entry.location() + entry.name())
                                .toList()));
            } else {
                // These come from a DSP, a flash chip and a panel, which the virtual G2 does not have.
                boolean physical = item instanceof Resources
                        || item instanceof MemoryUse
                        || item instanceof Hello
                        || item instanceof SelectedParam
                        || item instanceof Voices;
                parts.add(physical ? item.getClass() : item);
            }
        }
        Patch built = patch.build("", FileStamp.CURRENT);
        parts.add(built.normalized());
        return parts;
    }
}
