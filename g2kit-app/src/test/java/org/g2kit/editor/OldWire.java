package org.g2kit.editor;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.g2kit.editor.api.Intent;
import org.g2kit.editor.api.PatchIntent.ShowCables;
import org.g2kit.editor.api.WireFormat;
import org.g2kit.support.Json;

/** Says a typed intent in the words of the untyped protocol, so that the same tests run before and after the change. */
final class OldWire {
    private static final String NAMES =
            "addModule:add deleteModules:delete moveModules:move colorModules:color lockModules:lock "
                    + "replaceModule:replace copyModules:copy cutModules:cut pasteModules:paste duplicateModules:duplicate listBlocks:blocks "
                    + "breakAt:break recolorCables:recolor findTargets:targets setValue:set stepValue:set typeValue:set resetValue:set "
                    + "pressButton:press setMode:mode setLabel:label selectVariation:variation compareVariation:compare renamePatch:rename "
                    + "setNotes:notes setVoices:describe setVoiceMode:describe setCategory:describe moveSplitter:view showCables:view "
                    + "setMorphRange:morphRange stepMorphRange:morphRange assignMorph:morphAssign removeMorph:morphRemove "
                    + "clearMorphGroup:morphClear copyMorphGroup:morphCopy showPage:page freeController:freeControllers "
                    + "freeAllControllers:freeControllers assignControllersToKnobs:assignControllers assignControllersToModules:assignControllers "
                    + "storeBox:copyBox listBoxes:boxes focusSlot:focus toggleClock:run showGlobalPages:globalPages setTempo:performance "
                    + "useKeyRanges:performance switchSlot:slotSettings moveRangeEnd:slotSettings changeSetting:setting renameSynth:setting "
                    + "playNote:note resolveConflict:resolve listChanges:changes newPatch:new newPerformance:new openExample:example "
                    + "openFile:open openDropped:drop loadStored:load storeAt:store clearStored:clear backUp:backup restoreBackup:restore "
                    + "searchLibrary:search rescanLibrary:rescan addLibraryFolder:addFolder removeLibraryFolder:removeFolder reportProblem:report ";

    private OldWire() {}

    static String write(int id, Intent intent, List<String> agreed) {
        JsonNode typed = Json.parse(WireFormat.write(intent)).orElseThrow();
        ObjectNode old = ((ObjectNode) typed).objectNode().put("slot", "A");
        typed.properties().forEach(member -> {
            JsonNode value = member.getValue();
            if (value.has("bank")) {
                old.put(member.getKey(), value.get("bank") + ":" + value.get("location"))
                        .set("kind", value.get("kind"));
            } else if (value.has("index")) {
                String kind = value.get("kind").asText();
                old.put(member.getKey(), kind.endsWith("ther") ? kind : kind + value.get("index"));
            } else if (value.isObject()) {
                old.setAll((ObjectNode) value);
            } else {
                old.set(
                        Map.of("linked", "variations", "folder", "path", "amount", "value", "id", "found")
                                .getOrDefault(member.getKey(), member.getKey()),
                        value);
            }
        });
        String name = typed.get("do").asText();
        switch (name) {
            case "resetValue" -> old.put("reset", true);
            case "setVoices" -> old.put("voiceMode", "poly");
            case "setVoiceMode" -> old.set("voiceMode", typed.get("mode"));
            case "showCables" ->
                old.put(
                        "visibleCables",
                        old.get("shown").asBoolean()
                                ? 0x7F
                                : 0x7F ^ 0x40 >> ((ShowCables) intent).color().ordinal());
            case "storeBox" -> old.put("to", "store");
            case "useKeyRanges" -> old.set("keyRanges", typed.get("on"));
            case "switchSlot" -> old.set(typed.get("which").asText(), typed.get("on"));
            case "moveRangeEnd" -> old.set(typed.get("end").asText(), typed.get("note"));
            case "resolveConflict" -> old.put("mine", typed.get("keep").asText().equals("mine"));
            case "newPerformance" -> old.put("performance", true);
            case "save" -> old.put("performance", typed.get("kind").asText().equals("performance"));
            case "searchLibrary" -> old.put(typed.get("filter").asText(), true);
            default -> {}
        }
        Matcher other = Pattern.compile("\\b" + name + ":(\\w+)").matcher(NAMES);
        old.put("do", other.find() ? other.group(1) : name).put("id", id);
        agreed.forEach(old.putArray("agreed")::add);
        return old.toString();
    }
}
