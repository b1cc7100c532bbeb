package org.g2kit.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.g2kit.backup.Bank;
import org.g2kit.model.Kind;
import picocli.CommandLine.Option;

/** The options that choose banks. */
final class BankChoice {
    @Option(
            names = "--bank",
            paramLabel = "N",
            split = ",",
            description = "Only these patch banks, from 1 to 32, such as 8 or 1-4,7.")
    List<String> patchBanks = new ArrayList<>();

    @Option(
            names = "--perf-bank",
            paramLabel = "N",
            split = ",",
            description = "Only these performance banks, from 1 to 8.")
    List<String> performanceBanks = new ArrayList<>();

    boolean isAll() {
        return patchBanks.isEmpty() && performanceBanks.isEmpty();
    }

    List<Bank> banks() {
        return isAll() ? Bank.all() : chosen();
    }

    /** None if no option was given. */
    List<Bank> chosen() {
        return Stream.concat(
                        patchBanks.stream().flatMap(text -> Places.banks(Kind.PATCH, text).stream()),
                        performanceBanks.stream().flatMap(text -> Places.banks(Kind.PERFORMANCE, text).stream()))
                .distinct()
                .toList();
    }
}
