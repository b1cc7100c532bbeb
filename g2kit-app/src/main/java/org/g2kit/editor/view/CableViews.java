package org.g2kit.editor.view;

import java.util.List;
import java.util.stream.IntStream;
import org.g2kit.edit.Net;
import org.g2kit.editor.api.CableView;
import org.g2kit.editor.api.JackId;
import org.g2kit.model.PatchArea;

/** The cables of an area. */
final class CableViews {
    private CableViews() {}

    static List<CableView> of(PatchArea area) {
        List<Net> nets = Net.all(area);
        return IntStream.range(0, nets.size())
                .boxed()
                .flatMap(net -> nets.get(net).cables().stream()
                        .map(cable ->
                                new CableView(JackId.of(cable.from()), JackId.of(cable.to()), cable.color(), net)))
                .toList();
    }
}
