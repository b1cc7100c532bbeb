package org.g2kit.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.g2kit.editor.api.CableIntent.BreakAt;
import org.g2kit.editor.api.CableIntent.Connect;
import org.g2kit.editor.api.CableIntent.DeleteBranch;
import org.g2kit.editor.api.CableIntent.DeleteUnusedCables;
import org.g2kit.editor.api.CableIntent.Disconnect;
import org.g2kit.editor.api.CableIntent.FindTargets;
import org.g2kit.editor.api.CableIntent.PullOut;
import org.g2kit.editor.api.CableIntent.RecolorCables;
import org.g2kit.editor.api.CableIntent.Reroute;
import org.g2kit.editor.api.JackId;
import org.g2kit.editor.api.WireFormat;
import org.g2kit.model.Area;
import org.g2kit.model.Cable;
import org.g2kit.model.CableColor;
import org.junit.jupiter.api.Test;

class CableIntentsTest extends OnARig {
    private JackId jack(String name) {
        return JackId.of(sketch().jack(name));
    }

    private boolean joins(String one, String other) {
        return rig.patch()
                .voice()
                .cable(sketch().jack(one), sketch().jack(other))
                .isPresent();
    }

    @Test
    void aCableIsMadeAndItsPlugIsMoved() {
        undoable(new Connect(A, Area.VOICE, jack("EnvADSR1.Env"), jack("FltNord1.Pitch")));
        assertThat(joins("EnvADSR1.Env", "FltNord1.Pitch")).isTrue();
        undoable(new Reroute(A, Area.VOICE, jack("FltNord1.Pitch"), jack("OscB1.Pitch")));
        assertThat(List.of(joins("EnvADSR1.Env", "FltNord1.Pitch"), joins("EnvADSR1.Env", "OscB1.Pitch")))
                .containsExactly(false, true);
        assertThat(tab.error(new Connect(A, Area.VOICE, jack("OscB1.Out"), jack("EnvADSR1.In"))))
                .isNotEmpty();
    }

    @Test
    void pullingOutRemovesEveryPlugOfAJack() {
        assertThat(undoable(new PullOut(A, Area.VOICE, jack("2-Out1.InL")))
                        .voice()
                        .cables())
                .hasSize(2);
    }

    @Test
    void disconnectingJoinsTheNeighbours() {
        undoable(new Disconnect(A, Area.VOICE, jack("2-Out1.InL")));
        assertThat(List.of(joins("EnvADSR1.Out", "2-Out1.InL"), joins("EnvADSR1.Out", "2-Out1.InR")))
                .containsExactly(false, true);
    }

    @Test
    void breakingLeavesAWhiteChainThatIsUnused() {
        assertThat(undoable(new BreakAt(A, Area.VOICE, jack("2-Out1.InL")))
                        .voice()
                        .cables())
                .extracting(Cable::color)
                .containsExactlyInAnyOrder(CableColor.RED, CableColor.RED, CableColor.WHITE);
        assertThat(undoable(new DeleteUnusedCables(A)).voice().cables()).hasSize(2);
    }

    @Test
    void aBranchIsColouredAndDeleted() {
        assertThat(undoable(new RecolorCables(A, Area.VOICE, jack("2-Out1.InR"), CableColor.GREEN))
                        .voice()
                        .cables())
                .filteredOn(cable -> cable.color() == CableColor.GREEN)
                .hasSize(2);
        assertThat(undoable(new DeleteBranch(A, Area.VOICE, jack("2-Out1.InR")))
                        .voice()
                        .cables())
                .extracting(Cable::color)
                .containsExactly(CableColor.RED, CableColor.RED);
    }

    @Test
    void theTargetsOfAnOutputAreFreeInputsAndThoseOfItsPlugsIncludeOutputs() {
        String output = WireFormat.write(jack("EnvADSR1.Env"));
        assertThat(tab.ok(new FindTargets(A, Area.VOICE, jack("OscB1.Out"), false))
                        .toString())
                .contains(WireFormat.write(jack("FltNord1.Pitch")))
                .doesNotContain(output, WireFormat.write(jack("EnvADSR1.In")));
        assertThat(tab.ok(new FindTargets(A, Area.VOICE, jack("OscB1.Out"), true))
                        .toString())
                .contains(output);
    }
}
