package org.g2kit.editor.intents;

import java.util.List;
import java.util.OptionalInt;
import org.g2kit.edit.EditException;
import org.g2kit.editor.api.Intent;
import org.g2kit.editor.api.PatchId;
import org.g2kit.editor.workspace.RemovedModules;
import org.g2kit.editor.workspace.Workspace;
import org.g2kit.protocol.Address;

/**
 * One arrival of an intent.
 *
 * @param number is higher for one that arrived later
 * @param sender equal for the calls of one tab
 * @param agreed the questions to which the user has said yes
 */
record Call(long number, Intent intent, Object sender, List<Answer> agreed) {
    /** A yes. Its choice is empty if the user took the question's other way. */
    record Answer(Question question, OptionalInt choice) {}

    /** Stops a handler, so that the tab asks the user and sends the intent again. */
    static final class Unanswered extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final transient Question question;

        Unanswered(Question question) {
            super(question.text());
            this.question = question;
        }

        Question question() {
            return question;
        }
    }

    /** Throws {@link Unanswered} unless the user has agreed to this very question, with the same facts in it. */
    void requireConsent(Question question) {
        requireChoice(question);
    }

    /** The same for a question with several answers. Returns the index of the choice, or nothing for the other way. */
    OptionalInt requireChoice(Question question) {
        return agreed.stream()
                .filter(answer -> answer.question().equals(question))
                .findFirst()
                .orElseThrow(() -> new Unanswered(question))
                .choice();
    }

    /** Throws if the intent must not be carried out now. A handler that left the editor's thread checks this again on return. */
    void requireAllowed(Workspace workspace) {
        if (intent instanceof Intent.DuringConflict) {
            return;
        } else if (workspace.conflict().isPresent()) {
            throw new EditException("First choose between your work and what the synth holds.");
        } else if (intent instanceof Intent.OnPatch on && isReplaced(on.patch(), workspace)) {
            throw new EditException("That was not done, because slot " + on.slot() + " now holds another patch.");
        } else if (intent instanceof Intent.OnPatch on && namesRemovedModule(on.patch(), workspace.removals())) {
            throw new EditException("That was not done, because its module has been deleted or replaced meanwhile.");
        }
    }

    private boolean namesRemovedModule(PatchId patch, RemovedModules removals) {
        Integer seen = patch.seen();
        return seen != null
                && seen != removals.count()
                && NamedModules.in(intent).stream()
                        .anyMatch(module -> removals.wasRemovedSince(seen, patch.slot(), module));
    }

    private static boolean isReplaced(PatchId patch, Workspace workspace) {
        Integer generation = patch.generation();
        return generation != null && generation != workspace.generation(Address.of(patch.slot()));
    }
}
