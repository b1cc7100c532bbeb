package org.g2kit.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.System.Logger.Level;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.g2kit.backup.Progress;
import org.g2kit.client.Session;
import org.g2kit.collection.PatchPath;
import org.g2kit.format.Formats;
import org.g2kit.format.G2Files;
import org.g2kit.format.SysEx;
import org.g2kit.format.WholeFile;
import org.g2kit.librarian.Entry;
import org.g2kit.librarian.Librarian;
import org.g2kit.link.Connector;
import org.g2kit.link.Recorder;
import org.g2kit.link.Usb;
import org.g2kit.midi.MidiPorts;
import org.g2kit.midi.MidiSession;
import org.g2kit.model.Document;
import org.g2kit.support.Cleanup;
import org.g2kit.support.Home;
import org.g2kit.support.Log;
import org.g2kit.support.Problems;
import org.g2kit.support.Terminal;
import org.g2kit.support.Versions;
import org.g2kit.virtual.VirtualG2;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The options that all commands share, and the synth that they choose. */
@Command(
        name = "g2",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = G2.Version.class,
        sortOptions = false,
        description =
                "Editor, librarian and command line for the Nord Modular G2. Without a command, it opens the editor.")
final class G2 {
    static final List<String> COMMANDS = List.of(
            "open",
            "show",
            "info",
            "check",
            "convert",
            "import",
            "extract",
            "combine",
            "diff",
            "render",
            "play",
            "find",
            "library",
            "devices",
            "doctor",
            "status",
            "get",
            "put",
            "banks",
            "load",
            "store",
            "clear",
            "rename",
            "move",
            "swap",
            "insert",
            "sort",
            "names",
            "backup",
            "restore",
            "history",
            "watch",
            "trace",
            "selftest",
            "daemon",
            "cli");

    /** A MIDI request for an empty place may get no answer at all, so the wait is short. */
    private static final Duration MIDI_PATIENCE = Duration.ofSeconds(3);

    final Terminal terminal;
    final Cleanup cleanup;

    @Option(
            names = "--device",
            paramLabel = "N",
            scope = ScopeType.INHERIT,
            order = 20,
            description = "Use this G2 of those that 'g2 devices' lists, from 0.")
    @Nullable
    Integer device;

    @Option(
            names = "--virtual",
            paramLabel = "DIR",
            arity = "0..1",
            scope = ScopeType.INHERIT,
            order = 21,
            description = "Use the virtual G2, kept in your data folder or in DIR.")
    @Nullable
    String virtual;

    @Option(
            names = "--sound",
            scope = ScopeType.INHERIT,
            order = 21,
            description = "Let the virtual G2 be heard, and played from MIDI keyboards. In the editor it is anyway.")
    boolean sound;

    @Option(
            names = "--midi",
            paramLabel = "PORT",
            scope = ScopeType.INHERIT,
            order = 22,
            description = "Use SysEx on this MIDI port instead of USB. Only get and put can.")
    @Nullable
    String midi;

    @Option(
            names = "--midi-in",
            paramLabel = "PORT",
            scope = ScopeType.INHERIT,
            order = 22,
            description = "The MIDI input, if it is named otherwise than the output.")
    @Nullable
    String midiIn;

    @Option(
            names = "--midi-id",
            paramLabel = "N",
            scope = ScopeType.INHERIT,
            order = 23,
            description = "The G2's SysEx ID, 1 to 16. Without it, any G2 answers.")
    @Nullable
    Integer midiId;

    @Option(
            names = "--record",
            paramLabel = "FILE",
            scope = ScopeType.INHERIT,
            order = 24,
            description = "Write the USB traffic to a trace.")
    @Nullable
    Path record;

    @Option(
            names = "--force",
            scope = ScopeType.INHERIT,
            order = 25,
            description =
                    "Replace files and places that exist, keeping them in the history, and read files whose checksum is wrong.")
    boolean force;

    @Option(
            names = "--debug",
            scope = ScopeType.INHERIT,
            order = 26,
            description = "Show the log as it is written, and a stack trace with an error.")
    boolean debug;

    private @Nullable VirtualG2 virtualG2;
    private @Nullable Speakers speakers;
    private @Nullable Recorder recorder;
    private @Nullable Log log;
    private @Nullable Inputs inputs;
    private @Nullable Librarian librarian;
    private @Nullable Session session;
    private boolean usesSynth;

    G2(Terminal terminal, Cleanup cleanup) {
        this.terminal = terminal;
        this.cleanup = cleanup;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"g2kit " + Versions.ours()};
        }
    }

    static Subcommand command(String name) {
        return switch (name) {
            case "open" -> new OpenCommand();
            case "show" -> new ShowCommand();
            case "info" -> new InfoCommand();
            case "check" -> new CheckCommand();
            case "convert" -> new ConvertCommand();
            case "import" -> new ImportCommand();
            case "extract" -> new ExtractCommand();
            case "combine" -> new CombineCommand();
            case "diff" -> new DiffCommand();
            case "render" -> new RenderCommand();
            case "play" -> new PlayCommand();
            case "find" -> new FindCommand();
            case "library" -> new LibraryCommand();
            case "devices" -> new DevicesCommand();
            case "doctor" -> new DoctorCommand();
            case "status" -> new StatusCommand();
            case "get" -> new GetCommand();
            case "put" -> new PutCommand();
            case "banks" -> new BanksCommand();
            case "load" -> new LoadCommand();
            case "store" -> new StoreCommand();
            case "clear" -> new ClearCommand();
            case "rename" -> new RenameCommand();
            case "move" -> new MoveCommand();
            case "swap" -> new SwapCommand();
            case "insert" -> new InsertCommand();
            case "sort" -> new SortCommand();
            case "names" -> new NamesCommand();
            case "history" -> new HistoryCommand();
            case "backup" -> new BackupCommand();
            case "restore" -> new RestoreCommand();
            case "watch" -> new WatchCommand();
            case "trace" -> new TraceCommand();
            case "selftest" -> new SelftestCommand();
            case "daemon" -> new DaemonCommand();
            default -> new CliCommand();
        };
    }

    int report(Exception problem, int status) {
        if (!cleanup.isSignalled()) {
            if (Problems.isBug(problem)) {
                log();
            } else if (usesSynth) {
                // Not a constant, because finding the first logger would slow the start of every command.
                System.getLogger(G2.class.getName())
                        .log(Level.DEBUG, () -> "The command failed. " + Problems.sentence(problem));
            }
            terminal.message(Problems.sentence(problem));
            if (debug) {
                problem.printStackTrace(terminal.err());
            }
        }
        return problem instanceof UsageException ? 2 : status;
    }

    /** It makes no file until it has something to say. */
    Optional<Log> log() {
        try {
            log = log != null ? log : cleanup.add(Log.open(home(), debug ? terminal.err() : null));
        } catch (UncheckedIOException noDataFolder) {
            // Most commands do without one, and the others say what is wrong with it.
        }
        return Optional.ofNullable(log);
    }

    Home home() {
        return Home.of(terminal.environment());
    }

    Inputs inputs() {
        inputs = inputs == null ? new Inputs(terminal, force) : inputs;
        return inputs;
    }

    /** It tells the user the way back after each change. */
    Librarian librarian() {
        librarian = librarian == null ? new Librarian(home(), this::tellWayBack, terminal::message) : librarian;
        return librarian;
    }

    void tellWayBack(List<Entry> entries) {
        terminal.message(Entry.wayBack(entries, synthOption()));
    }

    private String synthOption() {
        if (virtual != null) {
            return virtual.isEmpty()
                    ? "--virtual "
                    : "--virtual=" + (virtual.matches("[\\w./-]+") ? virtual : '"' + virtual + '"') + " ";
        }
        return midi != null || device == null ? "" : "--device " + device + " ";
    }

    /** Writes a file, or with {@code -} standard output. */
    void write(byte[] content, String target) throws IOException {
        if (!target.equals(PatchPath.STREAM)) {
            Problems.with(target, () -> {
                if (force && Files.exists(Path.of(target))) {
                    librarian().write(content, Path.of(target), true);
                } else {
                    // A new file needs no data folder.
                    WholeFile.write(Path.of(target), content, false);
                }
                return true;
            });
        } else if (terminal.interactive() && IntStream.range(0, content.length).anyMatch(i -> content[i] == 0)) {
            throw new UsageException(
                    "That is not text, so it is not written to a terminal. Name a file, or add a pipe.");
        } else {
            terminal.out().write(content);
        }
    }

    /** In the form that the file's extension names. Standard output gets that of a .pch2 or .prf2 file. */
    void write(Document document, String target) throws IOException {
        write(
                Problems.with(
                        target,
                        () -> target.equals(PatchPath.STREAM)
                                ? G2Files.toBytes(document)
                                : Formats.toBytes(document, target)),
                target);
    }

    /** As in "the virtual G2". */
    String whose() {
        return virtual == null ? "the G2" : "the virtual G2";
    }

    VirtualG2 virtualG2() throws IOException {
        if (virtualG2 == null) {
            virtualG2 = cleanup.add(
                    VirtualG2.at(virtual == null || virtual.isEmpty() ? home().virtual() : Path.of(virtual)));
        }
        return virtualG2;
    }

    Usb usb() {
        if (device != null && (device < 0 || virtual != null)) {
            throw new UsageException("--device takes a number from 0, and does not go with --virtual.");
        }
        return device == null ? Usb.first() : Usb.number(device);
    }

    Connector recorded(Connector connector) throws IOException {
        return recording().apply(connector);
    }

    UnaryOperator<Connector> recording() throws IOException {
        if (record != null && recorder == null) {
            WholeFile.checkTarget(record, force);
            recorder = Recorder.to(cleanup.add(
                    Files.exists(record)
                            ? librarian().create(record, force)
                            : Files.newOutputStream(record, StandardOpenOption.CREATE_NEW)));
        }
        usesSynth = true;
        UnaryOperator<Connector> asked = recorder == null ? UnaryOperator.identity() : recorder::around;
        return log().<UnaryOperator<Connector>>map(kept -> connector -> kept.around(asked.apply(connector)))
                .orElse(asked);
    }

    /** Never the virtual G2 unless it is asked for: someone would believe that they had a backup. */
    Connector connector() throws IOException {
        if (midi != null) {
            throw new UsageException("Only 'g2 get' and 'g2 put' work over MIDI. Everything else needs USB.");
        }
        Usb usb = usb();
        if (sound && virtual != null && speakers == null) {
            speakers = cleanup.add(new Speakers(this, UnaryOperator.identity()));
            speakers.playBehind(virtualG2());
        }
        return recorded(virtual == null ? usb : virtualG2());
    }

    Session session() throws IOException {
        session = session == null ? cleanup.add(Session.open(connector())) : session;
        return session;
    }

    MidiSession midiSession(String port) throws IOException {
        if (midiId != null && (midiId < 1 || midiId > 16)) {
            throw new UsageException("--midi-id goes from 1 to 16.");
        } else if (record != null || device != null) {
            throw new UsageException("--record and --device are for USB, and do not go with --midi.");
        }
        Progress progress = terminal.progress();
        return cleanup.add(new MidiSession(
                midiIn == null ? MidiPorts.find(midiPorts(), port) : MidiPorts.find(midiPorts(), port, midiIn),
                midiId == null ? SysEx.ALL_DEVICES : midiId - 1,
                MIDI_PATIENCE,
                (done, all) -> progress.at(done, all, "SysEx block")));
    }

    List<MidiPorts.Port> midiPorts() throws IOException {
        return virtual == null
                ? MidiPorts.list()
                : MidiPorts.of(List.of(virtualG2().midi()));
    }
}
