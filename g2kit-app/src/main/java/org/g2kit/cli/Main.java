package org.g2kit.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.g2kit.format.FileFormat;
import org.g2kit.support.Cleanup;
import org.g2kit.support.StandardOutput;
import org.g2kit.support.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.ArgSpec;

/** Starts the {@code g2} command. */
public final class Main {

    private static final List<String> WITH_VALUE = List.of("--device", "--midi", "--midi-in", "--midi-id", "--record");

    static final int HELP_WIDTH = 100;

    private Main() {}

    public static void main(String[] args) {
        Terminal terminal = new Terminal(
                System.in,
                StandardOutput.open(),
                System.err,
                System.getenv(),
                isTerminal() && !"dumb".equals(System.getenv("TERM")));
        Cleanup cleanup = Cleanup.ofProcess(terminal::message);
        List<String> given = List.of(args);
        int status = System.getProperty("jpackage.app-path") == null
                ? run(given, terminal, cleanup)
                : runInstalled(given, terminal, cleanup);
        if (!cleanup.isSignalled()) {
            System.exit(status);
        }
    }

    private static int runInstalled(List<String> given, Terminal terminal, Cleanup cleanup) {
        if (!InstalledApp.isStartedByIcon(terminal) || !opensEditor(given)) {
            return run(given, terminal, cleanup);
        }
        return InstalledApp.showingFailure(terminal, heard -> run(given, heard, cleanup), text -> {
            if (!cleanup.isSignalled()) {
                InstalledApp.alert(text);
            }
        });
    }

    /** Whatever is no other command counts, since a file manager may pass a file of any name. */
    private static boolean opensEditor(List<String> args) {
        int at = commandPosition(args);
        return at == args.size() || args.get(at).equals("open") || !G2.COMMANDS.contains(args.get(at));
    }

    /** Returns the exit status. */
    public static int run(List<String> given, Terminal terminal, Cleanup cleanup) {
        int status = dispatch(given, new G2(terminal, cleanup));
        Optional<String> lost = StandardOutput.failure(terminal.out());
        lost.ifPresent(terminal::message);
        int at = commandPosition(given);
        return lost.isEmpty()
                ? status
                : Math.max(status, at < given.size() && given.get(at).equals("diff") ? 2 : 1);
    }

    private static int dispatch(List<String> given, G2 root) {
        Terminal terminal = root.terminal;
        Optional<? extends Subcommand> plain = withoutParsing(given, root);
        if (plain.isPresent()) {
            try {
                return plain.get().runOn(root);
            } catch (IOException | RuntimeException e) {
                return root.report(e, 1);
            }
        }
        List<String> args = arrange(given);
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        // Each command that is set up costs start-up time, so only the one that is asked for is.
        int at = commandPosition(args);
        String asked = at < args.size()
                ? args.get(at)
                : args.stream().anyMatch(arg -> arg.matches("-h|--help|-V|--version")) ? "" : "open";
        // A file manager passes just the file.
        boolean isFile = FileFormat.ofDocument(asked).isPresent() || FileFormat.MIDI.matches(asked);
        String name = isFile ? "open" : asked;
        if (isFile || (at == args.size() && !name.isEmpty())) {
            args.add(0, name);
        }
        CommandLine line = commandLine(root, G2.COMMANDS.contains(name) ? List.of(name) : G2.COMMANDS);
        line.setOut(new PrintWriter(terminal.out(), true, Charset.defaultCharset()))
                .setErr(new PrintWriter(terminal.err(), true, Charset.defaultCharset()));
        line.setParameterExceptionHandler((problem, ignored) -> {
            terminal.message((problem instanceof CommandLine.MissingParameterException missing
                                    && missing.getMissing().stream().allMatch(ArgSpec::isPositional)
                            ? "Something is missing. Write:\n"
                                    + problem.getCommandLine()
                                            .getHelp()
                                            .synopsis(0)
                                            .strip()
                                            .replaceAll("(?m)^ +(?=g2)", "")
                            : problem.getMessage())
                    + "\n'"
                    + problem.getCommandLine().getCommandSpec().qualifiedName() + " --help' shows how it is used.");
            CommandLine.UnmatchedArgumentException.printSuggestions(problem, line.getErr());
            return name.equals("cli") ? 1 : 2;
        });
        line.setExecutionExceptionHandler(
                (problem, command, parsed) -> root.report(problem, name.equals("diff") ? 2 : 1));
        int status = line.execute(args.toArray(String[]::new));
        try {
            root.cleanup.close();
        } catch (IOException e) {
            return root.report(e, 1);
        }
        return status;
    }

    /** For a plain line, picocli is left out: it takes longer to start than many a command takes to run. */
    private static Optional<? extends Subcommand> withoutParsing(List<String> given, G2 root) {
        if (!given.isEmpty() && given.get(0).equals("render")) {
            return RenderArguments.parse(given.subList(1, given.size()), root);
        }
        List<String> paths = new ArrayList<>(given.subList(Math.min(1, given.size()), given.size()));
        boolean json = paths.remove("--json");
        if (paths.isEmpty() || paths.stream().anyMatch(path -> path.startsWith("-"))) {
            return Optional.empty();
        } else if (given.get(0).equals("show") && paths.size() == 1) {
            ShowCommand show = new ShowCommand();
            show.file = paths.get(0);
            show.json = json;
            return Optional.of(show);
        } else if (given.get(0).equals("info")) {
            InfoCommand info = new InfoCommand();
            info.paths = paths;
            info.json = json;
            return Optional.of(info);
        }
        return Optional.empty();
    }

    static CommandLine commandLine(G2 root, List<String> names) {
        CommandLine line = new CommandLine(root);
        for (String name : names) {
            CommandLine command = new CommandLine(G2.command(name));
            // g2-cli skips flags that it does not know, and its arguments may be negative numbers.
            line.addSubcommand(
                    name,
                    name.equals("cli")
                            ? command.setStopAtPositional(true).setUnmatchedArgumentsAllowed(true)
                            : command);
        }
        return line.setExpandAtFiles(false)
                .setUsageHelpAutoWidth(false)
                .setUsageHelpWidth(HELP_WIDTH)
                .setHelpFactory((spec, colors) ->
                        new Help(spec.parent() == null ? spec : Usage.of(spec.name(), spec.parent()), colors));
    }

    private static int commandPosition(List<String> args) {
        int at = 0;
        while (at < args.size() && args.get(at).startsWith("-")) {
            at += WITH_VALUE.contains(args.get(at)) || args.get(at).matches("--port|--listen") ? 2 : 1;
        }
        return Math.min(at, args.size());
    }

    /** A bare --virtual takes no value, and counts wherever it stands: overlooking it would reach a real synth. */
    private static List<String> arrange(List<String> given) {
        List<String> args = new ArrayList<>();
        boolean options = true;
        for (String arg : given) {
            options &= !arg.equals("--");
            boolean virtual = options && (arg.equals("--virtual") || arg.startsWith("--virtual="));
            args.add(virtual ? 0 : args.size(), virtual && arg.equals("--virtual") ? "--virtual=" : arg);
        }
        return args;
    }

    /** From Java 22 on there can be a console without a terminal, and only those versions can be asked. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean isTerminal() {
        java.io.Console console = System.console();
        try {
            return console != null
                    && (Runtime.version().feature() < 22
                            || Boolean.TRUE.equals(java.io.Console.class
                                    .getMethod("isTerminal")
                                    .invoke(console)));
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }
}
