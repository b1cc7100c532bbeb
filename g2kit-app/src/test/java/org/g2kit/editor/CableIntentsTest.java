package org.g2kit.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.g2kit.edit.Cables;
import org.g2kit.edit.SourceSwap;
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
import org.g2kit.model.Jack;
import org.g2kit.model.Patch;
import org.g2kit.testing.Sketch;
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

    private String targets(String from, boolean reroute, String kind) {
        return tab.ok(new FindTargets(A, Area.VOICE, jack(from), reroute))
                .path(kind)
                .toString();
    }

    @Test
    void aCableIsMadeAndItsPlugIsMoved() {
        undoable(new Connect(A, Area.VOICE, jack("EnvADSR1.Env"), jack("FltNord1.Pitch")));
        assertThat(joins("EnvADSR1.Env", "FltNord1.Pitch")).isTrue();
        undoable(new Reroute(A, Area.VOICE, jack("FltNord1.Pitch"), jack("OscB1.Pitch")));
        assertThat(List.of(joins("EnvADSR1.Env", "FltNord1.Pitch"), joins("EnvADSR1.Env", "OscB1.Pitch")))
                .containsExactly(false, true);
        assertThat(tab.error(new Connect(A, Area.VOICE, jack("OscB1.Out"), jack("FltNord1.Out"))))
                .contains("Two outputs");
    }

    @Test
    void aFedInputGivesUpItsSourceAfterAYesAndKeepsItsChain() {
        Connect connect = new Connect(A, Area.VOICE, jack("EnvADSR1.Env"), jack("2-Out1.InL"));
        tab.question(connect);
        assertThat(rig.differencesFrom(Sketch.voice())).isEmpty();
        assertThat(tab.agree(connect))
                .isEqualTo("2-Out1 InL is fed by EnvADSR1 Out. Feed it from EnvADSR1 Env instead?"
                        + " The chain carries that on to 2-Out1 InR.");
        assertThat(List.of(
                        joins("EnvADSR1.Out", "2-Out1.InL"),
                        joins("EnvADSR1.Env", "2-Out1.InL"),
                        joins("2-Out1.InL", "2-Out1.InR")))
                .containsExactly(false, true, true);
        assertThat(rig.patch().voice().cables())
                .filteredOn(cable -> cable.color() == CableColor.BLUE)
                .hasSize(2);
        tab.ok(UNDO);
        assertThat(rig.differencesFrom(Sketch.voice())).isEmpty();
    }

    @Test
    void aPlugThatIsMovedOntoAFedInputTakesThePlaceOfItsSource() {
        assertThat(tab.agree(new Reroute(A, Area.VOICE, jack("FltNord1.In"), jack("EnvADSR1.In"))))
                .isEqualTo("EnvADSR1 In is fed by FltNord1 Out. Feed it from OscB1 Out instead?");
        assertThat(joins("OscB1.Out", "EnvADSR1.In")).isTrue();
        assertThat(rig.patch().voice().cables()).hasSize(3);
    }

    @Test
    void exactlyTheTargetsThatAreCalledFedBringTheQuestion() {
        List<String> names = List.of(
                "OscB1.Out",
                "FltNord1.In",
                "FltNord1.Pitch",
                "EnvADSR1.Env",
                "EnvADSR1.Out",
                "2-Out1.InL",
                "2-Out1.InR");
        for (String from : names) {
            String forCable = targets(from, false, "fed");
            String forPlugs = targets(from, true, "fed");
            for (String to : names) {
                Jack one = sketch().jack(from);
                Jack other = sketch().jack(to);
                assertThat(forCable.contains(WireFormat.write(jack(to))))
                        .as("a cable from %s to %s", from, to)
                        .isEqualTo(SourceSwap.ofCable(rig.patch(), Area.VOICE, one, other)
                                .isPresent());
                assertThat(forPlugs.contains(WireFormat.write(jack(to))))
                        .as("the plugs of %s to %s", from, to)
                        .isEqualTo(SourceSwap.ofPlugs(rig.patch(), Area.VOICE, one, other)
                                .isPresent());
            }
        }
        assertThat(targets("OscB1.Out", false, "fed"))
                .isEqualTo(WireFormat.write(List.of(jack("EnvADSR1.In"), jack("2-Out1.InL"), jack("2-Out1.InR"))));
    }

    @Test
    void aChainWithoutASourceTakesNoColourAndHasNothingToBreakAtItsHead() {
        tab.ok(new BreakAt(A, Area.VOICE, jack("2-Out1.InL")));
        Patch before = rig.patch();
        assertThat(tab.error(new RecolorCables(A, Area.VOICE, jack("2-Out1.InR"), CableColor.GREEN)))
                .contains("without a source");
        assertThat(tab.error(new BreakAt(A, Area.VOICE, jack("2-Out1.InL")))).contains("No cable feeds 2-Out1 InL");
        assertThat(rig.differencesFrom(before)).isEmpty();
        assertThat(Cables.recolor(before, Area.VOICE, sketch().jack("2-Out1.InR"), CableColor.GREEN))
                .as("what the library still accepts")
                .hasSize(1);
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
        assertThat(targets("OscB1.Out", false, "free"))
                .contains(WireFormat.write(jack("FltNord1.Pitch")))
                .doesNotContain(output, WireFormat.write(jack("EnvADSR1.In")));
        assertThat(targets("OscB1.Out", true, "free")).contains(output);
    }
}
