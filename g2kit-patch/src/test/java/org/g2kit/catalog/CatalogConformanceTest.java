package org.g2kit.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Variation;
import org.g2kit.testing.Shared;
import org.junit.jupiter.api.Test;

class CatalogConformanceTest {
    @Test
    void holdsEveryTypeOfTheReference() throws IOException {
        JsonNode modules = new ObjectMapper()
                .readTree(Shared.path("modules/modules.json").toFile())
                .get("modules");
        assertThat(Catalog.moduleTypes()).hasSize(170).hasSize(modules.size());
        for (JsonNode module : modules) {
            ModuleType type = Catalog.moduleType(module.get("id").asInt()).orElseThrow();
            assertThat(type.name()).isEqualTo(module.get("name").asText());
            assertThat(type.height()).isEqualTo(module.get("height").asInt());
            assertThat(type.inputs())
                    .extracting(JackType::name)
                    .isEqualTo(module.get("inputs").findValuesAsText("name"));
            assertThat(type.outputs())
                    .extracting(JackType::name)
                    .isEqualTo(module.get("outputs").findValuesAsText("name"));
            assertThat(type.params())
                    .extracting(param -> "" + param.defaultValue())
                    .isEqualTo(module.get("params").findValuesAsText("default"));
            assertThat(type.modes())
                    .extracting(ParamType::valueType)
                    .isEqualTo(module.get("modes").findValuesAsText("type"));
        }
    }

    @Test
    void showsEverySpotValue() throws IOException {
        Matcher row = Pattern.compile(
                        "(?m)^\\| (?:settings )?(\\S+) \\| (\\S+) \\| (\\d+) \\| (?:(\\w+)=(\\d+))? \\| `(.*)` \\| [HT] \\|$")
                .matcher(Files.readString(Shared.path("modules/README.md")));
        int rows = 0;
        for (; row.find(); rows++) {
            ModuleType type = Catalog.moduleType(row.group(1))
                    .orElseGet(() -> Catalog.setting(2).orElseThrow());
            PatchModule module =
                    row.group(1).equals("Volume") ? PatchModule.setting(2) : PatchModule.of(type, 1, "", 0, 0);
            String other = row.group(4);
            if (other != null) {
                int value = Integer.parseInt(row.group(5));
                module = type.modes().stream().anyMatch(mode -> mode.name().equals(other))
                        ? module.withMode(type.mode(other), value)
                        : module.withValue(type.param(other), Variation.FIRST, value);
            }
            int param = type.param(row.group(2));
            assertThat(module.withValue(param, Variation.FIRST, Integer.parseInt(row.group(3)))
                            .valueText(param, Variation.FIRST))
                    .as(row.group())
                    .isEqualTo(row.group(6));
        }
        assertThat(rows).isEqualTo(42);
    }
}
