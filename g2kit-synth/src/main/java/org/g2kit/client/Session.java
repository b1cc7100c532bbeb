package org.g2kit.client;

import java.io.Closeable;
import java.io.IOException;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.List;
import java.util.function.UnaryOperator;
import org.g2kit.device.DspLoad;
import org.g2kit.device.SynthException;
import org.g2kit.device.SynthException.Reason;
import org.g2kit.device.SynthInfo;
import org.g2kit.device.SynthSettings;
import org.g2kit.device.SynthSettings.Setting;
import org.g2kit.edit.EditException;
import org.g2kit.format.section.GlobalKnobsSection;
import org.g2kit.format.section.Part;
import org.g2kit.format.section.PatchAssembler;
import org.g2kit.format.section.PerformanceSection;
import org.g2kit.format.section.Section;
import org.g2kit.link.Connector;
import org.g2kit.link.Link;
import org.g2kit.model.Area;
import org.g2kit.model.Document;
import org.g2kit.model.FileStamp;
import org.g2kit.model.GlobalKnob;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.Performance;
import org.g2kit.model.Residue;
import org.g2kit.model.Slot;
import org.g2kit.protocol.Address;
import org.g2kit.protocol.Report;
import org.g2kit.protocol.Report.Counter;
import org.g2kit.protocol.Report.CurrentSettings;
import org.g2kit.protocol.Report.Data;
import org.g2kit.protocol.Report.GlobalPage;
import org.g2kit.protocol.Report.ParamPage;
import org.g2kit.protocol.Report.PatchName;
import org.g2kit.protocol.Report.PerformanceName;
import org.g2kit.protocol.Report.Resources;
import org.g2kit.protocol.Report.SelectedParam;
import org.g2kit.protocol.Report.Tempo;
import org.g2kit.protocol.Report.Voices;
import org.g2kit.protocol.ReportMessage;
import org.g2kit.protocol.Request;
import org.g2kit.protocol.Request.GetCounter;
import org.g2kit.protocol.Request.GetLoad;
import org.g2kit.protocol.Request.GetPart;
import org.g2kit.protocol.Request.PlayNote;
import org.g2kit.protocol.Request.Query;
import org.g2kit.protocol.Request.SetStream;
import org.g2kit.protocol.Request.SwitchMode;
import org.g2kit.protocol.Request.WriteSettings;
import org.g2kit.protocol.RequestMessage;
import org.g2kit.protocol.Upload;

/**
 * A connection to a G2 that reads and writes only what it is asked to. Every method waits for the synth, and throws
 * {@link SynthException} if that refuses, stays silent or is gone. {@link #close} may be called from any thread.
 */
public final class Session implements Closeable, SessionAccess {
    /** How long a request waits for its reply. One that writes the flash memory waits four times as long. */
    public static final Duration PATIENCE = Duration.ofSeconds(10);

    private static final Logger LOG = System.getLogger(Session.class.getName());

    private final RequestChannel channel;
    private final SynthInfo info;
    private final boolean virtual;

    private Session(RequestChannel channel, SynthInfo info, boolean virtual) {
        this.channel = channel;
        this.info = info;
        this.virtual = virtual;
    }

    /** Greets the synth and stops its stream. */
    public static Session open(Connector connector) throws IOException {
        return open(connector, PATIENCE, () -> {});
    }

    static Session open(Connector connector, Duration patience, Runnable onArrival) throws IOException {
        Link link = connector.open();
        RequestChannel channel = new RequestChannel(link, patience, onArrival);
        try {
            SynthInfo info = channel.greet();
            if (info.awaitsUpdate()) {
                throw new SynthException(
                        Reason.UNSUPPORTED, "The G2 is waiting for an OS update. Finish that with Clavia's updater.");
            } else if (info.model().isEmpty() || info.protocol() != SynthInfo.PROTOCOL) {
                throw new SynthException(
                        Reason.UNSUPPORTED,
                        "This instrument (OS " + info.osVersion()
                                + ") is not a G2 that g2kit can talk to. It needs OS 1.4 or later.");
            }
            channel.ask(Address.SYSTEM, new SetStream(false));
            LOG.log(
                    Level.DEBUG,
                    () -> "Connected to "
                            + (link.isVirtual()
                                    ? "the virtual G2"
                                    : "a " + info.model().orElse("")) + ", OS " + info.osVersion());
            return new Session(channel, info, link.isVirtual());
        } catch (IOException | RuntimeException e) {
            channel.close(false);
            throw e;
        }
    }

    public SynthInfo info() {
        return info;
    }

    /** Whether the synth is the virtual G2. */
    public boolean isVirtual() {
        return virtual;
    }

    @Override
    public <T> T use(Synth.Task<T> step) throws IOException {
        return step.run(this);
    }

    public Memory memory() {
        return new Memory(channel);
    }

    RequestChannel channel() {
        return channel;
    }

    /** The patch in a slot, with the scratch variation that files leave out. */
    public Patch readPatch(Slot slot) throws IOException {
        readCounter(Address.of(slot));
        return download(slot);
    }

    /** Reads under the counter that is known, and again if another patch was loaded meanwhile. */
    Patch download(Slot slot) throws IOException {
        Address address = Address.of(slot);
        for (int attempt = 0; attempt < 4; attempt++) {
            int counter = channel.counter(address);
            try {
                Patch patch = downloadOnce(slot);
                if (channel.counter(address) == counter) {
                    return patch;
                }
            } catch (SynthException e) {
                if (e.reason() == Reason.DISCONNECTED || readCounter(address) == counter) {
                    throw e;
                }
            }
        }
        throw new SynthException(Reason.DROPPED, "The patch in slot " + slot + " keeps changing. Try again.");
    }

    private Patch downloadOnce(Slot slot) throws IOException {
        PatchAssembler patch = readSections(slot);
        String name = readName(slot);
        patch.add(readPart(slot, Part.LAST_NOTES));
        patch.add(readPart(slot, Part.NOTES));
        return patch.build(name, FileStamp.CURRENT);
    }

    /** All of a patch but its name, its notes and its last notes, in one reply. */
    PatchAssembler readSections(Slot slot) throws IOException {
        PatchAssembler patch = new PatchAssembler();
        channel.ask(Address.of(slot), Query.PATCH).all(Data.class).forEach(data -> patch.add(data.section()));
        for (Part part : Part.DOWNLOAD) {
            if (!patch.has(part)) {
                throw new SynthException(
                        Reason.UNSUPPORTED,
                        "The G2 sent the patch in slot " + slot + " without a readable " + part.title()
                                + ". Please report this with a trace made by --record.");
            }
        }
        return patch;
    }

    String readName(Slot slot) throws IOException {
        return get(Address.of(slot), Query.NAME, PatchName.class).name();
    }

    /** The whole performance. In patch mode, it is the four slots as they stand. */
    public Performance readPerformance() throws IOException {
        Performance performance = readOutline();
        for (Slot slot : Slot.ALL) {
            performance = performance.withPatch(slot, readPatch(slot));
        }
        return performance.withGlobalKnobs(readGlobalKnobs());
    }

    /** The performance's name and settings, with empty patches that bear the slots' names. */
    public Performance readOutline() throws IOException {
        readCounter(Address.SYSTEM);
        ReportMessage reply = channel.ask(Address.SYSTEM, Query.PERFORMANCE);
        PerformanceSection section =
                (PerformanceSection) reply.first(Data.class).orElseThrow().section();
        return new Performance(
                reply.first(PerformanceName.class).map(PerformanceName::name).orElse(""),
                section.settings(),
                section.patchNames().stream().map(Patch::empty).toList(),
                List.of(),
                Residue.NONE);
    }

    public List<GlobalKnob> readGlobalKnobs() throws IOException {
        return ((GlobalKnobsSection)
                        get(Address.SYSTEM, Query.GLOBAL_KNOBS, Data.class).section())
                .knobs();
    }

    public Section readPart(Slot slot, Part part) throws IOException {
        return get(Address.of(slot), new GetPart(part), Data.class).section();
    }

    public SynthSettings readSettings() throws IOException {
        return get(Address.SYSTEM, Query.SETTINGS, CurrentSettings.class).settings();
    }

    /** How many voices slots A to D were given; 0 for one that is off. */
    public List<Integer> readVoices() throws IOException {
        return get(Address.SYSTEM, Query.VOICES, Voices.class).counts();
    }

    /** The load of the voice area or the FX area. */
    public DspLoad readLoad(Slot slot, Area area) throws IOException {
        return get(Address.of(slot), new GetLoad(area), Resources.class).load();
    }

    /** The tempo that the clock runs at, which an external clock may be giving. */
    public int readTempo() throws IOException {
        return get(Address.SYSTEM, Query.CLOCK, Tempo.class).bpm();
    }

    /** The param that has the focus on the panel. */
    public ParamRef readSelectedParam(Slot slot) throws IOException {
        return get(Address.of(slot), Query.SELECTED_PARAM, SelectedParam.class).param();
    }

    /** The parameter page of a slot, or with {@link Address#SYSTEM} the global one. */
    public int readPage(Address of) throws IOException {
        return of == Address.SYSTEM
                ? get(of, Query.GLOBAL_PAGE, GlobalPage.class).page()
                : get(of, Query.PAGE, ParamPage.class).page();
    }

    int readCounter(Address address) throws IOException {
        return get(Address.SYSTEM, new GetCounter(address), Counter.class).value();
    }

    private <T extends Report> T get(Address address, Request request, Class<T> type) throws IOException {
        return channel.ask(address, request).first(type).orElseThrow();
    }

    /**
     * Puts a patch in a slot, or with {@link Address#SYSTEM} a performance in all four, switching to performance mode.
     *
     * @return what was sent, with notes on what had to be changed for the synth
     * @throws EditException if it could upset the synth; nothing is sent then
     */
    public Upload upload(Address target, Document document) throws IOException {
        Upload upload = Upload.of(document, virtual);
        RequestMessage message = upload.to(target);
        if (target == Address.SYSTEM) {
            // One that is too large must fail before the mode is switched.
            message.toFrame();
            SynthSettings settings = readSettings();
            if (!settings.isOn(Setting.PERFORMANCE_MODE)) {
                // As Clavia's editor does. Whichever patches this brings are about to be replaced.
                channel.ask(Address.SYSTEM, new WriteSettings(settings.with(Setting.PERFORMANCE_MODE, true)));
            }
            readCounter(Address.SYSTEM);
        }
        channel.ask(message);
        return upload;
    }

    /**
     * Reads the settings afresh and writes them back changed, so that all others stay as they are. A change of mode keeps the
     * patches that are playing.
     */
    public SynthSettings changeSettings(UnaryOperator<SynthSettings> change) throws IOException {
        SynthSettings before = readSettings();
        SynthSettings after = change.apply(before);
        boolean performanceMode = after.isOn(Setting.PERFORMANCE_MODE);
        if (performanceMode != before.isOn(Setting.PERFORMANCE_MODE)) {
            // Nobody knows whether the bit among the settings would keep them.
            switchMode(performanceMode, true);
        }
        if (!after.equals(before.with(Setting.PERFORMANCE_MODE, performanceMode))) {
            channel.ask(Address.SYSTEM, new WriteSettings(after));
        }
        return after;
    }

    /**
     * Chooses performance mode or patch mode. Each has four patches of its own, which come back unless {@code keepPatches}
     * puts those that are playing in their place, as holding Shift on the panel does.
     */
    public void switchMode(boolean performance, boolean keepPatches) throws IOException {
        channel.ask(Address.SYSTEM, new SwitchMode(performance, keepPatches));
    }

    /** The four slots of the mode that is not in use. They can only be read by switching there and back. */
    public Performance readOtherMode() throws IOException {
        boolean performanceMode = readSettings().isOn(Setting.PERFORMANCE_MODE);
        switchMode(!performanceMode, false);
        Performance other;
        try {
            other = readPerformance();
        } finally {
            switchMode(performanceMode, false);
        }
        return other;
    }

    /** Presses or releases a key, which goes to the slots that have the keyboard. */
    public void playNote(int note, boolean pressed) throws IOException {
        if (note < 0 || note > 127) {
            throw new EditException("Notes go from 0 to 127, not " + note + ".");
        }
        channel.ask(Address.SYSTEM, new PlayNote(note, pressed));
    }

    /** Makes the synth send the values of a slot's assigned controllers on its MIDI output. */
    public void sendControllers(Slot slot) throws IOException {
        channel.ask(Address.of(slot), Query.CONTROLLER_SNAPSHOT);
    }

    /** Makes the synth send what has the focus as SysEx on its MIDI output. */
    public void dumpOverMidi() throws IOException {
        channel.ask(Address.SYSTEM, Query.MIDI_DUMP);
    }

    /** Stops the stream and lets go of the synth. */
    @Override
    public void close() throws IOException {
        channel.close(true);
    }
}
