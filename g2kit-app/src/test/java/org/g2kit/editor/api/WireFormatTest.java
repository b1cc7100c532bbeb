package org.g2kit.editor.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.g2kit.cli.Launcher;
import org.g2kit.editor.api.ModuleIntent.LockModules;
import org.g2kit.model.Area;
import org.g2kit.model.Slot;
import org.g2kit.support.BadInput;
import org.g2kit.support.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WireFormatTest {
    private static final String LOCK =
            "{'do':'lockModules','patch':{'slot':'A'},'selection':{'area':'voice','modules':[1]},'locked':true}";

    private static Intent read(String intent) {
        String envelope = "{'id':1,'agreed':[],'intent':" + intent + "}";
        return WireFormat.read(Json.parse(envelope.replace('\'', '"')).orElseThrow())
                .intent();
    }

    @Test
    void thePagesTypesAreThoseOfTheRecords() throws IOException {
        assertThat(Files.readString(Launcher.ROOT.resolve(TypeScript.FILE)).replace("\r\n", "\n"))
                .as("%s is out of date. Run tools/protocol-types.", TypeScript.FILE)
                .isEqualTo(TypeScript.text());
    }

    @Test
    void thePageKeepsToThoseTypes() throws IOException, InterruptedException {
        Path tsc = Launcher.ROOT.resolve("node_modules/typescript/bin/tsc");
        Process process;
        assumeTrue(Files.exists(tsc), "'npm ci' has not installed TypeScript");
        try {
            process = new ProcessBuilder("node", tsc.toString())
                    .directory(Launcher.ROOT.toFile())
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException noNode) {
            process = abort("Node is not installed");
        }
        String errors = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(errors).isZero();
    }

    @Test
    void anIntentIsReadAsItIsWritten() {
        Intent lock = new LockModules(new PatchId(Slot.A, null), new Selection(Area.VOICE, List.of(1)), true);
        assertThat(read(LOCK)).isEqualTo(lock);
        assertThat(WireFormat.write(lock)).isEqualTo(LOCK.replace('\'', '"'));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'locked':true | 'lockd':true               | 'locked'
            'locked':true | 'locked':true,'more':1     | 'more'
            'locked':true | 'locked':null              | 'locked'
            'locked':true | 'locked':'true'            | 'locked'
            'locked':true | 'locked':1                 | 'locked'
            'slot':'A'    | 'slot':'E'                 | 'slot'
            'slot':'A'    | 'slot':0                   | 'slot'
            'slot':'A'    | 'slot':'A','generaton':1   | 'generaton'
            'slot':'A'    | 'slot':'A','generation':'' | 'generation'
            {'slot':'A'}  | null                       | 'patch'
            [1]           | [null]                     | 'modules'
            [1]           | [1.5]                      | 'modules'
            [1]           | ['1']                      | 'modules'
            [1]           | [99999999999]              | 'modules'
            [1]           | 1                          | 'modules'
            'lockModules' | 'lock'                     | cannot do 'lock'
            """)
    void whateverIsMisspeltMissingOrOfAnotherTypeIsRefusedByName(String right, String wrong, String named) {
        assertThatThrownBy(() -> read(LOCK.replace(right, wrong)))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(named);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {'do':'resolveConflict'}                                                | 'keep'
            {'do':'resolveConflict','keep':true}                                    | 'keep'
            {'do':'renameSynth','name':7}                                           | 'name'
            {'do':'quit','now':true}                                                | 'now'
            {'do':'playNote','note':128,'on':true}                                  | 0 to 127
            {'do':'compareVariation','variation':10}                                | 0 to 9
            {'do':'loadStored','slot':'A','place':{'kind':'performance','bank':9,'location':1}} | 8:128
            {'do':'pullOut','patch':{'slot':'A'},'area':'fx','jack':[1,0]}          | 'number'
            {'name':'quit'}                                                         | 'intent'
            """)
    void soIsAValueOutOfRange(String intent, String named) {
        assertThatThrownBy(() -> read(intent)).isInstanceOf(BadInput.class).hasMessageContaining(named);
    }

    @Test
    void eachIntentIsSentBySomeTestThroughTheSocket() throws IOException {
        StringBuilder sources = new StringBuilder();
        try (Stream<Path> tests = Files.list(Launcher.ROOT.resolve("g2kit-app/src/test/java/org/g2kit/editor"))) {
            for (Path test : tests.filter(Files::isRegularFile).toList()) {
                sources.append(Files.readString(test));
            }
        }
        assertThat(WireFormat.recordsOf(Intent.class))
                .filteredOn(intent -> sources.indexOf("new " + intent.getSimpleName() + "(") < 0)
                .isEmpty();
    }
}
