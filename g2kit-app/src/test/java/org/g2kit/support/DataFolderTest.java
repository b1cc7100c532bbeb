package org.g2kit.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DataFolderTest {
    private final Path home = Path.of("Zoë Smith").toAbsolutePath();
    private final Path other = Path.of("elsewhere").toAbsolutePath();

    @ParameterizedTest
    @CsvSource({
        "Windows 11,AppData/Roaming/g2kit/g2kit/data,USERPROFILE",
        "Mac OS X,Library/Application Support/org.g2kit.g2kit,HOME",
        "Linux,.local/share/g2kit,HOME",
        "FreeBSD,.local/share/g2kit,HOME"
    })
    void eachSystemHasItsPlaceInTheHomeFolder(String system, String place, String variable) {
        assertThat(DataFolder.of(system, home.toString(), Map.of(variable, other.toString())))
                .isEqualTo(home.resolve(place));
        assertThat(DataFolder.of(system, "?", Map.of(variable, other.toString())))
                .isEqualTo(other.resolve(place));
        assertThat(DataFolder.of(system, home.toString(), Map.of("APPDATA", "null", "XDG_DATA_HOME", "data")))
                .isEqualTo(home.resolve(place));
    }

    @Test
    void eachSystemHeedsOnlyItsOwnVariable() {
        Map<String, String> both = Map.of(
                "AppData", other.resolve("a").toString(),
                "XDG_DATA_HOME", other.resolve("x").toString());
        assertThat(DataFolder.of("Windows 10", home.toString(), both)).isEqualTo(other.resolve("a/g2kit/g2kit/data"));
        assertThat(DataFolder.of("Linux", home.toString(), both)).isEqualTo(other.resolve("x/g2kit"));
        assertThat(DataFolder.of("Mac OS X", home.toString(), both)).startsWithRaw(home);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Windows 11", "Mac OS X", "Linux"})
    void withoutAHomeItAsksForOne(String system) {
        assertThatThrownBy(() -> DataFolder.of(system, "?", Map.of("HOME", "", "APPDATA", "")))
                .extracting(Problems::sentence)
                .asString()
                .startsWith("g2kit cannot find your home folder. Set G2KIT_HOME");
    }

    @Test
    void theUsersOwnChoiceComesFirst() {
        assertThat(Home.of(Map.of("G2KIT_HOME", "elsewhere", "XDG_DATA_HOME", home.toString()))
                        .folder())
                .isEqualTo(other);
    }
}
