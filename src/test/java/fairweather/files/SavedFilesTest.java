package fairweather.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fairweather.files.project.ProjectFile;
import fairweather.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
class SavedFilesTest {
    @TempDir
    Path folder;

    private Path existing(String permissions) throws IOException {
        return Files.setPosixFilePermissions(
                Fixtures.write(folder, "a.model", "old"), PosixFilePermissions.fromString(permissions));
    }

    @ParameterizedTest
    @ValueSource(strings = {"rw-------", "rw-rw-r--", "rwxr-x---"})
    void aSaveKeepsThePermissions(String permissions) throws IOException {
        Path file = existing(permissions);
        SafeWriter.writeText(file, out -> out.write("new"));
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo(permissions);
    }

    @Test
    void aReadOnlyFileIsLeftAlone() throws IOException {
        Path file = existing("r--r--r--");
        assertThatThrownBy(() -> SafeWriter.writeText(file, out -> out.write("new")))
                .hasMessageContaining("a.model")
                .hasMessageContaining("read-only");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a.model");
    }

    /** {@code link} leads to {@code work/studies}, which holds a project that names {@code ../x.model}. */
    private Path linkedProject() throws IOException {
        Path studies = Files.createDirectories(folder.resolve("work/studies"));
        Fixtures.write(studies, "p.fairweather", "{\"format\": 1, \"model\": \"../x.model\"}");
        return Files.createSymbolicLink(folder.resolve("link"), studies).resolve("p.fairweather");
    }

    private static String modelOf(Path project) {
        return TextFile.read(ProjectFile.read(Location.of(project)).model().orElseThrow(), 100);
    }

    @Test
    void aProjectInALinkedFolderFindsTheModelAboveItsRealFolder() throws IOException {
        Path project = linkedProject();
        Fixtures.write(folder.resolve("work"), "x.model", "real");
        Fixtures.write(folder, "x.model", "beside the link");
        assertThat(modelOf(project)).isEqualTo("real");
        assertThat(modelOf(Files.createSymbolicLink(folder.resolve("short.fairweather"), project)))
                .isEqualTo("real");
        ProjectFile.write(ProjectFile.read(Location.of(project)), project);
        assertThat(Fixtures.text(project)).contains("\"../x.model\"");
    }

    @Test
    void aPathThatRelease1WroteThroughALinkStillOpensAndIsSavedRightly() throws IOException {
        Path project = linkedProject();
        Fixtures.write(folder, "x.model", "beside the link");
        ProjectFile.write(ProjectFile.read(Location.of(project)), project);
        assertThat(modelOf(project.toRealPath())).isEqualTo("beside the link");
    }
}
