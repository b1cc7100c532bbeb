package org.g2kit.format;

import java.util.List;
import org.g2kit.model.Document;

/**
 * A file that has been read.
 *
 * @param remarks sentences on how it differs from a standard file, and so from what saving it will write
 */
public record Opened(Document document, List<String> remarks) {
    public Opened {
        remarks = List.copyOf(remarks);
    }
}
