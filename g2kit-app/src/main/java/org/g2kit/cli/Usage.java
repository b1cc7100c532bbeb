package org.g2kit.cli;

import java.util.List;
import java.util.Map;
import java.util.Set;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** What the help, the man pages and the completion say of a command. It accepts every global option, and shows those that apply. */
final class Usage {
    private static final Set<String> WITHOUT_SYNTH = Set.of(
            "show", "info", "check", "convert", "import", "extract", "combine", "diff", "render", "play", "find",
            "library", "trace");
    private static final String CHECKSUM = "Read a file although its checksum is wrong.";
    private static final String REPLACE_FILE = "Replace a file that exists, and keep it in the history.";
    private static final String REPLACE_AND_READ =
            "Replace files that exist, keeping them in the history, and read files whose checksum is wrong.";
    private static final String REPLACE_PLACE = "Replace what is stored there, and keep it in the history.";
    private static final Map<String, String> FORCE = Map.ofEntries(
            Map.entry("show", CHECKSUM),
            Map.entry("info", CHECKSUM),
            Map.entry("check", CHECKSUM),
            Map.entry("diff", CHECKSUM),
            Map.entry("play", CHECKSUM),
            Map.entry("restore", CHECKSUM),
            Map.entry("convert", REPLACE_AND_READ),
            Map.entry("import", REPLACE_FILE),
            Map.entry("extract", REPLACE_AND_READ),
            Map.entry("combine", REPLACE_AND_READ),
            Map.entry(
                    "render",
                    "Replace WAV files that exist, without keeping them, and read files whose checksum is wrong."),
            Map.entry("get", REPLACE_FILE),
            Map.entry("names", REPLACE_FILE),
            Map.entry("doctor", REPLACE_FILE),
            Map.entry(
                    "put",
                    "Replace stored patches, keeping them in the history, and read files whose checksum is wrong."),
            Map.entry("store", REPLACE_PLACE),
            Map.entry("move", REPLACE_PLACE),
            Map.entry("history", "Replace what --to names, or put what a virtual G2 held on a real one."),
            Map.entry("backup", "Use a folder that is not empty. An earlier backup in it is moved aside."));

    private Usage() {}

    static CommandSpec of(String name, CommandSpec root) {
        CommandSpec spec = CommandSpec.forAnnotatedObject(G2.command(name)).name(name);
        spec.usageMessage().sortOptions(false).sortSynopsis(false).width(Main.HELP_WIDTH);
        for (OptionSpec global : root.options()) {
            String option = global.longestName();
            if (applies(option, name) && spec.findOption(option) == null) {
                OptionSpec.Builder own = OptionSpec.builder(global.names())
                        .type(global.type())
                        .arity(global.arity())
                        .paramLabel(global.paramLabel())
                        .order(global.usageHelp() ? 30 : global.order());
                spec.addOption(own.description(
                                option.equals("--force") ? new String[] {FORCE.get(name)} : global.description())
                        .build());
            }
        }
        return spec.parent(CommandSpec.create().name(root.name()));
    }

    private static boolean applies(String option, String command) {
        return switch (option) {
            case "--force" -> FORCE.containsKey(command);
            case "--midi", "--midi-in", "--midi-id" -> command.equals("get") || command.equals("put");
            case "--device", "--record" -> !WITHOUT_SYNTH.contains(command) && !command.equals("devices");
            case "--virtual" -> !WITHOUT_SYNTH.contains(command);
            case "--sound" -> List.of("daemon", "cli", "watch").contains(command);
            default -> !option.equals("--version");
        };
    }
}
