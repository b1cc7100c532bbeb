package org.g2kit.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.g2kit.audio.AudioFile;
import org.g2kit.audio.RenderOptions;
import org.g2kit.audio.Rendering;
import org.g2kit.audio.Score;
import org.g2kit.audio.SongFile;
import org.g2kit.backup.Progress;
import org.g2kit.collection.Item;
import org.g2kit.engine.Engine;
import org.g2kit.model.Variation;
import org.g2kit.support.Problems;
import org.g2kit.support.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Play a patch or performance into a WAV file, on a model of the G2.",
        customSynopsis = {"g2 render [OPTIONS] FILE OUT.wav", "       g2 render [OPTIONS] --out DIR PATH..."})
final class RenderCommand extends Subcommand {
    private static final String WAV = ".wav";
    private static final int MOST_DECIBELS = 60;

    /** A render of fewer seconds shows its progress only on a terminal. */
    private static final int LONG_RENDER = 30;

    @Parameters(
            paramLabel = "PATH",
            arity = "1..*",
            description = "FILE and OUT.wav. With --out: files, folders and zip archives.")
    List<String> paths = List.of();

    @Option(names = "--out", paramLabel = "DIR", description = "Where the files go. Folders within folders are kept.")
    @Nullable
    Path out;

    @Option(
            names = "--note",
            paramLabel = "N",
            description =
                    "A note to play, such as 60 or C4. Repeat it for a chord. Without notes or a song, a short phrase plays.")
    List<String> notes = new ArrayList<>();

    @Option(
            names = "--hold",
            paramLabel = "S",
            description = "The seconds for which the notes, or the phrase's last chord, are held. Default: 2.")
    @Nullable
    Double hold;

    @Option(
            names = "--velocity",
            paramLabel = "N",
            description = "Of the notes or the phrase, from 1 to 127. Default: 100.")
    @Nullable
    Integer velocity;

    @Option(names = "--play", paramLabel = "SONG.mid", description = "Play a MIDI file.")
    @Nullable
    Path song;

    @Option(
            names = "--seconds",
            paramLabel = "S",
            description = "The exact length. Without it, the file ends when the sound has died away, at most "
                    + Rendering.LONGEST_TAIL + " s after the playing.")
    @Nullable
    Double seconds;

    @Option(names = "--variation", paramLabel = "N", description = "From 1 to 8. Default: the patch's own.")
    @Nullable
    Integer variation;

    @Option(names = "--rate", paramLabel = "HZ", description = "The sample rate. Default: 48000.")
    @Nullable
    Integer rate;

    @Option(names = "--gain", paramLabel = "DB", description = "Make the file louder or softer, by up to 60 dB.")
    double gain;

    @Option(names = "--seed", paramLabel = "N", description = "Decides all that is random. Default: 0.")
    long seed;

    @Option(names = "--input", paramLabel = "IN.wav", description = "Feed the audio inputs.")
    @Nullable
    Path input;

    @Option(
            names = "--probe",
            paramLabel = "JACK",
            description =
                    "Write this output's signal instead, as floats at 96 kHz: OscA1.Out, fx:Reverb1.OutL, or B:OscA1.Out in a performance. Repeat it for more channels.")
    List<String> probes = new ArrayList<>();

    @Override
    int run(G2 g2, Terminal terminal) throws IOException {
        if (out == null && paths.size() != 2) {
            throw new UsageException("Give a patch and a WAV file, or --out with any number of files and folders.");
        } else if (out == null && !paths.get(1).toLowerCase(Locale.ROOT).endsWith(WAV)) {
            throw new UsageException(paths.get(1) + " has to end in .wav.");
        }
        checkOptions();
        RenderOptions options = new RenderOptions(
                score(terminal),
                seconds == null ? OptionalDouble.empty() : OptionalDouble.of(seconds),
                Optional.ofNullable(variation).map(Variation::button),
                rate == null ? RenderOptions.USUAL_RATE : rate,
                gain,
                seed,
                Optional.ofNullable(checkedInput()),
                probes);
        return out == null ? renderOne(g2, options) : renderAll(g2, options, out);
    }

    private void checkOptions() {
        checkRange("--velocity", velocity, 1, 127);
        checkRange("--variation", variation, 1, 8);
        checkRange("--rate", rate, Engine.LOWEST_RATE, Engine.HIGHEST_RATE);
        checkRange("--gain", gain, -MOST_DECIBELS, MOST_DECIBELS);
        checkTime("--hold", hold);
        checkTime("--seconds", seconds);
        if (!probes.isEmpty() && (gain != 0 || (rate != null && rate != Engine.RATE))) {
            throw new UsageException("A probe is the signal as it is, at " + Engine.RATE
                    + " Hz, so --rate and --gain do not go with it.");
        } else if (song != null && notes.isEmpty() && (hold != null || velocity != null)) {
            throw new UsageException("--hold and --velocity are for --note, and do not change a song.");
        }
    }

    static void checkRange(String option, @Nullable Number value, int lowest, int highest) {
        if (value != null && !(value.doubleValue() >= lowest && value.doubleValue() <= highest)) {
            throw new UsageException(option + " goes from " + lowest + " to " + highest + ".");
        }
    }

    static void checkTime(String option, @Nullable Double value) {
        if (value != null && !(value > 0 && Double.isFinite(value))) {
            throw new UsageException(option + " takes a number of seconds above 0.");
        }
    }

    private Score score(Terminal terminal) throws IOException {
        double held = hold == null ? Score.USUAL_HOLD : hold;
        int struck = velocity == null ? Score.USUAL_VELOCITY : velocity;
        Score chord =
                Score.chord(notes.stream().map(RenderCommand::noteOf).distinct().toList(), struck, held);
        Path file = song;
        if (file == null) {
            return notes.isEmpty() ? Score.phrase(struck, held) : chord;
        }
        Score played = Problems.with(file, () -> SongFile.read(file, remark -> terminal.message(file + ": " + remark)));
        return notes.isEmpty() ? played : played.with(chord);
    }

    private static int noteOf(String text) {
        if (text.matches("\\d{1,3}") && Integer.parseInt(text) < 128) {
            return Integer.parseInt(text);
        }
        Matcher name = Pattern.compile("(?i)([a-g])([#b]?)(-1|\\d)").matcher(text);
        if (name.matches()) {
            int note = 12 * (Integer.parseInt(name.group(3)) + 1)
                    + "c d ef g a b".indexOf(name.group(1).toLowerCase(Locale.ROOT))
                    + (name.group(2).isEmpty() ? 0 : name.group(2).equals("#") ? 1 : -1);
            if (note >= 0 && note < 128) {
                return note;
            }
        }
        throw new UsageException(
                "--note takes a number from 0 to 127, or a name from C-1 to G9 such as C4 or F#2, and not '" + text
                        + "'.");
    }

    /** It is opened once here, so that a fault is told once, and under its own name. */
    private @Nullable Path checkedInput() throws IOException {
        Path file = input;
        if (file != null) {
            Problems.with(file, () -> AudioFile.open(file)).close();
        }
        return file;
    }

    private int renderOne(G2 g2, RenderOptions options) throws IOException {
        Item.Sound item = g2.inputs().one(paths.get(0));
        String target = paths.get(1);
        Progress shown = g2.terminal.progress();
        Progress progress = (done, total, what) -> {
            if (g2.terminal.interactive() || total >= LONG_RENDER) {
                shown.at(done, total, what);
            }
        };
        Rendering.Result result = Problems.with(
                target,
                () -> Rendering.write(
                        item.document(),
                        options,
                        Path.of(target),
                        g2.force,
                        g2.cleanup,
                        progress,
                        remark -> g2.inputs().say(item.path(), List.of(remark))));
        String peak = !probes.isEmpty() || result.peak() == 0
                ? ""
                : String.format(Locale.ROOT, ", peak %.1f dB", 20 * Math.log10(result.peak()));
        g2.terminal.result(String.format(Locale.ROOT, "%s: %.2f s%s", target, result.seconds(), peak));
        return 0;
    }

    private int renderAll(G2 g2, RenderOptions options, Path folder) {
        OutputPlan plan = new OutputPlan(g2, folder, (item, remarks) -> {
            item.warnings().forEach(remarks);
            return List.of(new OutputPlan.Output(List.of(), ConvertCommand.stem(item), WAV, false, item.document()));
        });
        return plan.runSlowly(
                paths,
                "Rendering",
                (document, file, remarks) ->
                        Rendering.write(document, options, file, g2.force, g2.cleanup, Progress.NONE, remarks));
    }
}
