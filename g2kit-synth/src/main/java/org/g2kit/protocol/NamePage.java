package org.g2kit.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.g2kit.device.BankEntry;
import org.g2kit.format.bits.BitReader;
import org.g2kit.format.bits.BitWriter;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Category;
import org.g2kit.model.Kind;
import org.g2kit.protocol.Request.ListNames;

/** Part of a name list: names at rising places, with tokens that move the place. */
public record NamePage(Kind kind, List<Token> tokens) {
    private static final int GO_TO = 1;
    private static final int SKIP = 2;
    private static final int GO_TO_BANK = 3;
    private static final int END = 4;
    private static final int MORE = 5;

    /** Indexes count from 0. */
    public sealed interface Token {}

    public record GoTo(int locationIndex) implements Token {}

    public record Skip() implements Token {}

    public record GoToBank(int bankIndex, int locationIndex) implements Token {}

    public record Name(String name, Category category) implements Token {}

    /** The last token; {@code more} if the list goes on after this page. */
    public record End(boolean more) implements Token {}

    public NamePage {
        tokens = List.copyOf(tokens);
    }

    /** A page that starts at a place and holds these entries. */
    public static NamePage of(ListNames from, List<BankEntry> entries, boolean more) {
        List<Token> tokens = new ArrayList<>(List.of(new GoToBank(from.bankIndex(), from.locationIndex())));
        ListNames at = from;
        for (BankEntry entry : entries) {
            int bank = entry.location().bank() - 1;
            int location = entry.location().location() - 1;
            if (bank != at.bankIndex()) {
                tokens.add(new GoToBank(bank, location));
            } else if (location != at.locationIndex()) {
                tokens.add(location == at.locationIndex() + 1 ? new Skip() : new GoTo(location));
            }
            // A name that starts with the byte of a token cannot be told from it.
            tokens.add(new Name(entry.name().replaceFirst("^[\1-\5]", "_"), entry.category()));
            at = new ListNames(from.kind(), bank, location + 1);
        }
        tokens.add(new End(more));
        return new NamePage(from.kind(), tokens);
    }

    public List<BankEntry> entries() {
        List<BankEntry> entries = new ArrayList<>();
        walk(entries);
        return entries;
    }

    /** The request for the page after this one, unless the list has ended. */
    public Optional<ListNames> next() {
        ListNames at = walk(new ArrayList<>());
        ListNames next = at.locationIndex() < BankLocation.PER_BANK ? at : new ListNames(kind, at.bankIndex() + 1, 0);
        return tokens.contains(new End(true)) && next.bankIndex() < kind.banks() ? Optional.of(next) : Optional.empty();
    }

    private ListNames walk(List<BankEntry> entries) {
        int bank = 0;
        int location = 0;
        for (Token token : tokens) {
            if (token instanceof GoToBank place) {
                bank = place.bankIndex();
                location = place.locationIndex();
            } else if (token instanceof GoTo place) {
                location = place.locationIndex();
            } else if (token instanceof Skip) {
                location++;
            } else if (token instanceof Name name) {
                location++;
                if (bank < kind.banks() && location <= BankLocation.PER_BANK) {
                    entries.add(
                            new BankEntry(new BankLocation(kind, bank + 1, location), name.name(), name.category()));
                }
            }
        }
        return new ListNames(kind, bank, location);
    }

    static NamePage read(BitReader in) {
        Kind kind = Fields.kind(in);
        List<Token> tokens = new ArrayList<>();
        Token token;
        do {
            token = in.peek() == 0 || in.peek() > MORE
                    ? new Name(in.name(), new Category(in.u8()))
                    : switch (in.u8()) {
                        case GO_TO -> new GoTo(in.u8());
                        case SKIP -> new Skip();
                        case GO_TO_BANK -> new GoToBank(in.u8(), in.u8());
                        case END -> new End(false);
                        default -> new End(true);
                    };
            tokens.add(token);
        } while (!(token instanceof End));
        return new NamePage(kind, tokens);
    }

    void write(BitWriter out) {
        out.u8(kind.ordinal());
        for (Token token : tokens) {
            if (token instanceof GoToBank place) {
                out.u8(GO_TO_BANK).u8(place.bankIndex()).u8(place.locationIndex());
            } else if (token instanceof GoTo place) {
                out.u8(GO_TO).u8(place.locationIndex());
            } else if (token instanceof Name name) {
                out.name(name.name()).u8(name.category().code());
            } else {
                out.u8(token instanceof End end ? (end.more() ? MORE : END) : SKIP);
            }
        }
    }
}
