package org.g2kit.cli;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.g2kit.backup.BankPlan;
import org.g2kit.backup.Restore;
import org.g2kit.client.Session;
import org.g2kit.device.BankEntry;
import org.g2kit.librarian.Entry;
import org.g2kit.model.BankLocation;
import org.g2kit.support.Terminal;

/** Shows a plan for the synth's memory, and carries it out. */
record Plans(G2 g2, boolean dryRun) {
    /** The occupied places of the bank that a place is in. */
    static List<BankLocation> occupied(Session session, BankLocation within) throws IOException {
        return session.memory().list(within.kind(), within.bank()).stream()
                .map(BankEntry::location)
                .toList();
    }

    static void requireFreeOrForced(G2 g2, BankLocation place) throws IOException {
        for (BankEntry entry : new Places.Range(place, place).occupied(g2.session())) {
            if (!g2.force) {
                throw new IOException("The " + Places.words(place) + " holds '" + entry.name()
                        + "'. Choose another place, or add --force.");
            }
        }
    }

    void move(Map<BankLocation, BankLocation> moves) throws IOException {
        carryOut(BankPlan.of(g2.session(), moves, List.of(), List.of(), g2.terminal.briefProgress()), true);
    }

    void rename(BankPlan plan) throws IOException {
        plan.notes().forEach(g2.terminal::message);
        plan.steps()
                .forEach(step ->
                        g2.terminal.result("rename " + step.location().kind().word() + " " + step.location() + " '"
                                + step.oldName() + "' to '" + step.newName() + "'"));
        g2.terminal.result(plan.counts() + ".");
        finish(plan, Entry.Fate.RENAMED);
    }

    void carryOut(BankPlan plan, boolean replacingNeedsForce) throws IOException {
        Terminal terminal = g2.terminal;
        plan.notes().forEach(terminal::message);
        plan.describe().forEach(terminal::result);
        terminal.result(plan.counts() + ".");
        boolean refused = replacingNeedsForce
                && !g2.force
                && plan.steps().stream().anyMatch(step -> step.action() == Restore.Action.REPLACE);
        if (refused && dryRun) {
            terminal.message("Replacing needs --force.");
        } else if (refused) {
            throw new IOException(
                    "Nothing was changed, because that replaces what is stored. Choose other places, or add --force.");
        }
        finish(plan, Entry.Fate.REPLACED);
    }

    private void finish(BankPlan plan, Entry.Fate replaced) throws IOException {
        Terminal terminal = g2.terminal;
        if (plan.isEmpty()) {
            terminal.message("There is nothing to change.");
        } else if (!dryRun) {
            g2.librarian().carryOut(g2.session(), plan, replaced, terminal.briefProgress());

            terminal.message("Done on " + g2.whose() + ", and read back.");
        }
    }
}
