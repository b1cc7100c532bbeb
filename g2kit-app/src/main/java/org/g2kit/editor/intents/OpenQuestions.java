package org.g2kit.editor.intents;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.g2kit.editor.api.Message;
import org.g2kit.editor.intents.Call.Answer;
import org.g2kit.model.Slot;
import org.g2kit.protocol.Address;

/** The questions that tabs have been asked, with a ticket for each answer. Any thread may use it. */
final class OpenQuestions {
    private static final int MAX_TICKETS = 1024;

    private final AtomicLong tickets = new AtomicLong();
    private final Map<Long, Answer> answers = new ConcurrentHashMap<>();

    Message.Asked ask(long id, Question question) {
        List<String> labels = question.choices();
        List<Message.Option> choices = IntStream.range(0, labels.size())
                .mapToObj(i -> new Message.Option(ticket(question, OptionalInt.of(i)), labels.get(i)))
                .toList();
        String other = question.otherVerb();
        return new Message.Asked(
                id,
                choices.isEmpty()
                        ? ticket(question, OptionalInt.of(0))
                        : choices.get(question.suggested()).ticket(),
                question.text(),
                question.verb(),
                choices,
                other == null ? null : new Message.Option(ticket(question, OptionalInt.empty()), other),
                question.unsaved().stream()
                        .map(document -> unsaved(document.address()))
                        .toList());
    }

    private static Message.Unsaved unsaved(Address address) {
        return new Message.Unsaved(address == Address.SYSTEM ? Slot.A : address.slot(), address.kind());
    }

    private long ticket(Question question, OptionalInt choice) {
        long ticket = tickets.incrementAndGet();
        answers.put(ticket, new Answer(question, choice));
        answers.remove(ticket - MAX_TICKETS);
        return ticket;
    }

    /** A ticket that is too old counts as no answer, so its question is asked again. */
    List<Answer> answers(List<Long> agreed) {
        return agreed.stream().map(answers::get).filter(Objects::nonNull).toList();
    }
}
