package org.g2kit.daemon;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.g2kit.client.Synth;
import org.g2kit.client.SynthState;
import org.g2kit.librarian.Librarian;
import org.g2kit.protocol.Address;
import org.g2kit.support.Home;

/** Every command by name. */
final class Commands {
    @FunctionalInterface
    interface Action {
        void run(Args args) throws IOException;
    }

    @FunctionalInterface
    interface Question {
        Object ask(Args args) throws IOException;
    }

    private final Map<String, Action> actions = new TreeMap<>();
    private final Map<String, Question> questions = new TreeMap<>();

    Commands(Synth synth, Lines lines, Home home) {
        EditCommands.addTo(this, synth);
        // The contract has no event that could tell the way back without alarming the front end.
        Librarian librarian = new Librarian(home, entries -> {}, lines::warn);
        new SlotCommands(synth, lines, librarian).addTo(this);
        new PerformanceCommands(synth, librarian).addTo(this);
        new MemoryCommands(synth, lines, librarian).addTo(this);
    }

    void action(String name, Action action) {
        actions.put(name, action);
    }

    void question(String name, Question question) {
        questions.put(name, question);
    }

    SortedSet<String> names() {
        SortedSet<String> names = new TreeSet<>(actions.keySet());
        names.addAll(questions.keySet());
        return names;
    }

    boolean isQuestion(String name) {
        return questions.containsKey(name);
    }

    /** The answer, if the command has one. Throws nothing but {@link Refusal}. */
    Optional<Object> run(String name, Args args) {
        try {
            Question question = questions.get(name);
            if (question != null) {
                return Optional.of(question.ask(args));
            }
            Optional.ofNullable(actions.get(name))
                    .orElseThrow(() -> Refusal.usage("There is no command " + Args.quoted(name) + "."))
                    .run(args);
            return Optional.empty();
        } catch (IOException | RuntimeException e) {
            throw Refusal.of(e);
        }
    }

    /** The mirror after these have been read again, because some changes on the panel are never announced. */
    static SynthState read(Synth synth, Address... addresses) throws IOException {
        return Synth.await(synth.refresh(List.of(addresses)));
    }
}
