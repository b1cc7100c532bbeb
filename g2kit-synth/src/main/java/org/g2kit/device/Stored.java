package org.g2kit.device;

import org.g2kit.format.FormatException;
import org.g2kit.format.G2Files;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Bytes;
import org.g2kit.model.Document;

/**
 * What a place in the synth's memory holds.
 *
 * @param body a file without its text header
 */
public record Stored(BankLocation location, String name, Bytes body) {
    public static Stored of(BankLocation location, Document document) {
        return new Stored(location, document.name(), Bytes.of(G2Files.body(document)));
    }

    public Document document() throws FormatException {
        return G2Files.readBody(body.toArray(), name);
    }

    /** The same content for another place. */
    public Stored at(BankLocation other) {
        return new Stored(other, name, body);
    }
}
