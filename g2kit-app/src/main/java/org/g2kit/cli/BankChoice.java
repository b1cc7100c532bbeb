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
            description = "Only this patch bank, 1 to 32. It may be repeated.")
    List<Integer> patchBanks = new ArrayList<>();

    @Option(
            names = "--perf-bank",
            paramLabel = "N",
            split = ",",
            description = "Only this performance bank, 1 to 8. It may be repeated.")
    List<Integer> performanceBanks = new ArrayList<>();

    boolean isAll() {
        return patchBanks.isEmpty() && performanceBanks.isEmpty();
    }

    List<Bank> banks() {
        return isAll()
                ? Bank.all()
                : UsageException.parsing(() -> Stream.concat(
                                patchBanks.stream().map(number -> new Bank(Kind.PATCH, number)),
                                performanceBanks.stream().map(number -> new Bank(Kind.PERFORMANCE, number)))
                        .distinct()
                        .toList());
    }
}
