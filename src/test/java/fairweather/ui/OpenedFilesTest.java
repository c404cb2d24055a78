package fairweather.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class OpenedFilesTest {
    @Test
    void aFileThatComesBeforeTheWindowWaitsForIt() {
        OpenedFiles files = new OpenedFiles(null);
        List<String> opened = new ArrayList<>();
        files.handleOpenFilesAction(null, 0, new String[] {"fairweather.Fairweather", "README.md"});
        files.openWith(opened::add);
        files.handleOpenFilesAction(null, 0, new String[] {"NOTICE"});
        assertThat(opened).containsExactly("README.md", "NOTICE");
    }

    @Test
    void eachSystemGetsItsOwnPatternForEveryFile() {
        assertThat(WindowDialogs.everyFile("Mac OS X")).isEqualTo("*.*");
        assertThat(WindowDialogs.everyFile("Linux")).isEqualTo("*");
    }
}
