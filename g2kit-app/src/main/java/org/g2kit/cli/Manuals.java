package org.g2kit.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.g2kit.support.Cleanup;
import org.g2kit.support.Terminal;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** For the build: writes the man pages and the shell completion, from the commands' own descriptions. */
public final class Manuals {
    private Manuals() {}

    public static void main(String[] args) throws IOException {
        Path share = Path.of(args[0]);
        CommandLine root = Main.commandLine(
                new G2(new Terminal(System.in, System.out, System.err, Map.of(), false), new Cleanup()), G2.COMMANDS);

        Files.writeString(
                Files.createDirectories(share.resolve("bash-completion/completions"))
                        .resolve("g2"),
                AutoComplete.bash("g2", root));
        Path pages = Files.createDirectories(share.resolve("man/man1"));
        for (CommandLine command : Stream.concat(Stream.of(root), root.getSubcommands().values().stream())
                .toList()) {
            Files.writeString(
                    pages.resolve(command.getCommandSpec().qualifiedName("-") + ".1"),
                    page(
                            command.equals(root)
                                    ? root.getCommandSpec()
                                    : Usage.of(command.getCommandName(), root.getCommandSpec())));
        }
    }

    private static String page(CommandSpec command) {
        String name = command.qualifiedName("-");
        String[] description = command.usageMessage().description();
        StringBuilder page = new StringBuilder(".TH " + name.toUpperCase(Locale.ROOT) + " 1 \"\" g2kit\n.SH NAME\n")
                .append(text(name + " - " + description[0].split("\\. ", -1)[0]))
                .append(".SH SYNOPSIS\n.nf\n")
                .append(text(new Help(command, Help.defaultColorScheme(Help.Ansi.OFF))
                        .synopsis(0)
                        .strip()))
                .append(".fi\n.SH DESCRIPTION\n")
                .append(text(description))
                .append(".SH OPTIONS\n");
        for (ArgSpec argument : command.args()) {
            String label = argument instanceof OptionSpec option
                    ? String.join(", ", option.names()) + (option.arity().max() > 0 ? "=" + option.paramLabel() : "")
                    : argument.paramLabel();
            page.append(".TP\n").append(text(label)).append(text(argument.description()));
        }
        page.append(".SH SEE ALSO\n").append(command.parent() == null ? "" : "g2(1)\n");
        command.subcommands()
                .forEach((child, line) -> page.append(".TP\n")
                        .append(text("g2-" + child + "(1)"))
                        .append(text(line.getCommandSpec().usageMessage().description()[0])));
        return page.toString();
    }

    /** Escaped for roff, where a line that starts with a dot or a quote is a request. */
    private static String text(String... lines) {
        return String.join("\n", lines)
                .lines()
                .map(line -> "\\&" + line.replace("\\", "\\e").replace("-", "\\-") + "\n")
                .collect(Collectors.joining());
    }
}
