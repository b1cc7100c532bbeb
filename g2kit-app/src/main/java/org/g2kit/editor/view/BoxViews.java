package org.g2kit.editor.view;

import java.util.List;
import java.util.stream.IntStream;
import org.g2kit.editor.api.BoxId;
import org.g2kit.editor.api.BoxView;
import org.g2kit.editor.workspace.MutatorBoxes;
import org.g2kit.model.Patch;

/** The Mutator's boxes. Each sound is folded into a few numbers, so that sounds which are alike look alike. */
public final class BoxViews {
    private static final int POINTS = 24;
    private static final int HEIGHT = 128;

    private BoxViews() {}

    public static List<BoxView> of(Patch patch, MutatorBoxes boxes) {
        return BoxId.all().stream()
                .flatMap(box -> boxes
                        .sound(box, patch, 0)
                        .map(sound -> new BoxView(
                                box,
                                points(sound.moduleValues(patch)),
                                boxes.tweaked().contains(box) && boxes.isUnkept(box, patch)))
                        .stream())
                .toList();
    }

    private static List<Integer> points(List<Integer> values) {
        int[] points = new int[POINTS];
        for (int i = 0; i < values.size(); i++) {
            points[i % POINTS] = (points[i % POINTS] + values.get(i)) % HEIGHT;
        }
        return IntStream.of(points).boxed().toList();
    }
}
