package fairweather.files;

import static org.assertj.core.api.Assertions.assertThat;

import fairweather.files.data.VintageFiles;
import fairweather.series.Vintages;
import fairweather.testing.Fixtures;
import fairweather.testing.MockServices;
import fairweather.testing.Run;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AlfredTest {

    private static final String FIRST = observation("2008-10-03", "2008-11-06", "2008-09-01", "100");

    private static final String LATER = observation("2008-11-07", "9999-12-31", "2008-09-01", "99") + ","
            + observation("2008-11-07", "9999-12-31", "2008-10-01", "97");

    private MockServices services;

    @TempDir
    Path folder;

    private static String observation(String from, String until, String date, String value) {
        return "{\"realtime_start\":\"%s\",\"realtime_end\":\"%s\",\"date\":\"%s\",\"value\":\"%s\"}"
                .formatted(from, until, date, value);
    }

    private void page(int offset, String observations) {
        services.on(
                "offset=" + offset + "&",
                MockServices.reply(200, "{\"count\":3,\"observations\":[" + observations + "]}"));
    }

    @BeforeEach
    void serve() throws IOException {
        services = new MockServices();
        System.setProperty("FAIRWEATHER_FRED_KEY", "secret");
        page(0, FIRST);
    }

    @AfterEach
    void stop() {
        System.clearProperty("FAIRWEATHER_FRED_KEY");
        services.close();
    }

    private Run download() {
        return Run.of("download", "--vintages", "fred:PAYEMS", "--out", folder.resolve("v.csv"));
    }

    @Test
    void everyPageIsFetchedAndReadsBackAsVintages() {
        page(1, LATER);
        download().succeeded();
        Vintages read = VintageFiles.read(List.of(Location.of(folder.resolve("v.csv"))), name -> true, Map.of())
                .get("payems");
        assertThat(read.asOf(LocalDate.parse("2008-11-06")).orElseThrow().values())
                .containsExactly(100);
        assertThat(read.latest().values()).containsExactly(99, 97);
        assertThat(Fixtures.text(folder.resolve("v.csv"))).doesNotContain("secret");
    }

    @Test
    void aReplyThatFallsShortWritesNothing() {
        for (String second :
                List.of("", FIRST + "," + FIRST, LATER.replace("97", "=1+1"), LATER.replace("9999-12-31", "x,y"))) {
            page(1, second);
            download().refused(1, "FRED sent a reply that is incomplete");
            assertThat(folder).isEmptyDirectory();
        }
    }

    @Test
    void withoutAKeyNothingIsAsked() {
        System.setProperty("FAIRWEATHER_FRED_KEY", "");
        download().refused(2, "needs a free FRED key");
        assertThat(services.requests).isEmpty();
    }
}
