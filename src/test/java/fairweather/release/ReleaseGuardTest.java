package fairweather.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Scripts written against a release must keep working. For programs, japicmp checks the same in {@code verify}. */
class ReleaseGuardTest {
    @Test
    void everyReleasedCommandAndOptionRemains() throws IOException {
        assertThat(CommandLineSurface.options()).containsAll(Files.readAllLines(Release.OPTIONS));
    }

    static Set<String> jobs() throws IOException {
        return Release.outputsByJob().keySet();
    }

    /** A script may count columns, so new ones go at the end. */
    @ParameterizedTest
    @MethodSource("jobs")
    void everyReleasedFileAndColumnRemains(String job, @TempDir Path folder) throws IOException {
        List<String> written = CommandLineSurface.outputs(job, folder);

        assertThat(Release.outputsByJob().get(job))
                .isNotEmpty()
                .allSatisfy(released -> assertThat(written).anyMatch(now -> (now + ",").startsWith(released + ",")));
    }

    @Test
    void aNewPublicTypeSaysWhetherItIsInternal() throws IOException {
        assertThat(new ApiSignatures(Release.compiledClasses()).unmarked())
                .as("a public type that is not yet released needs @API(status = INTERNAL), or STABLE")
                .isSubsetOf(ApiSignatures.namesIn(Release.API));
    }
}
