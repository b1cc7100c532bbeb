package org.g2kit.cli;

import picocli.CommandLine.Option;

/** A command that changes the synth's memory by a plan. */
abstract class PlanCommand extends Subcommand {
    static final String PERF = "Start with the word perf for the performance banks.";

    @Option(names = "--dry-run", description = "Only show the plan.")
    boolean dryRun;
}
