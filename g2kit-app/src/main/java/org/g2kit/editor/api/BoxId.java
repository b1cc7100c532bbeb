package org.g2kit.editor.api;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.g2kit.edit.Mutator;

/** A box of the Mutator. The mother and the father have the index 0. */
public record BoxId(BoxKind kind, int index) {
    public static final int PER_ROW = 8;
    public static final int STORAGE_ROWS = 3;
    public static final BoxId MOTHER = new BoxId(BoxKind.MOTHER, 0);
    public static final BoxId FATHER = new BoxId(BoxKind.FATHER, 0);

    /** A box for a variation holds no sound of its own, and stands for that of the patch. */
    public enum BoxKind {
        MOTHER(1),
        FATHER(1),
        CHILD(Mutator.CHILDREN),
        STORE(STORAGE_ROWS * PER_ROW),
        VARIATION(PER_ROW);

        private final int count;

        BoxKind(int count) {
            this.count = count;
        }

        public List<BoxId> boxes() {
            return IntStream.range(0, count)
                    .mapToObj(index -> new BoxId(this, index))
                    .toList();
        }
    }

    public static List<BoxId> all() {
        return Stream.of(BoxKind.values())
                .flatMap(kind -> kind.boxes().stream())
                .toList();
    }

    /** As in "child 3". */
    public String words() {
        return switch (kind) {
            case MOTHER -> "the mother";
            case FATHER -> "the father";
            case CHILD -> "child " + (index + 1);
            case STORE -> "storage box " + (index + 1);
            case VARIATION -> "variation " + (index + 1);
        };
    }

    public BoxId {
        Ranges.check("index", index, 0, kind.count - 1);
    }
}
