package fairweather.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import fairweather.files.data.ReadOptions;
import fairweather.files.download.Downloader;
import fairweather.progress.ProgressListener;
import fairweather.series.Dataset;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.series.Span;
import fairweather.testing.Fixtures;
import fairweather.testing.MockServices;
import fairweather.testing.Run;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class DownloadTest {
    private static final String GAPPED =
            "DATE,U\n2025-06-01,4.1\n2025-07-01,4.3\n2025-08-01,4.3\n2025-09-01,4.4\n2025-10-01,.\n2025-11-01,4.5\n2025-12-01,4.4\n2026-01-01,4.3\n";

    @TempDir
    Path folder;

    private MockServices mock;
    private Path file;

    @BeforeEach
    void start() throws IOException {
        mock = new MockServices();
        file = folder.resolve("d.csv");
    }

    @AfterEach
    void stop() {
        mock.close();
        Stream.of("FAIRWEATHER_TIMEOUT", "FAIRWEATHER_FRED_KEY", "SSL_CERT_FILE", "http_proxy")
                .forEach(System::clearProperty);
    }

    private static String recorded(String name) {
        return Fixtures.text(Fixtures.outside("services/" + name));
    }

    private Run download(String... more) {
        return Run.of("download", List.of(more), "--out", file);
    }

    @Test
    void bothServicesFillOneOrdinaryFileAtTheLowestFrequency() {
        mock.fred("UNRATENSA", recorded("fredgraph-UNRATENSA.csv"));
        mock.on("/v22/series/CEPII/CHELEM-TRADE-CHEL/", MockServices.reply(200, recorded("dbnomics-excerpt.json")));
        download("fred:unratensa", "dbnomics:CEPII/CHELEM-TRADE-CHEL/AES.AES.CAT.BB")
                .succeeded();
        Dataset data = Fixtures.data(file);
        assertThat(data.get("unratensa").get(Period.parse("1948"))).isCloseTo(45.2 / 12, within(1e-12));
        assertThat(data.get("unratensa").observed().orElseThrow().last()).hasToString("2024");
        assertThat(data.get("aes_aes_cat_bb").get(Period.parse("1968"))).isEqualTo(0.7348907949);
        assertThat(data.label("aes_aes_cat_bb")).endsWith("Ceramics, million US dollars");
        assertThat(Fixtures.text(file))
                .containsPattern("source,fred:UNRATENSA,dbnomics:CEPII.*\n.*\nretrieved,20\\d\\d-");
        download("dbnomics:CEPII/CHELEM-TRADE-CHEL/AES.AES").refused(2, "is not one series", "AES.AES.CAT.BA");
        download("dbnomics:CEPII/CHELEM-TRADE-CHEL/AES.AES.CAT.BB", "--frequency=quarterly")
                .refused(2, "cannot be split");
    }

    @Test
    void aKeyBringsFredsOwnLabels() {
        System.setProperty("FAIRWEATHER_FRED_KEY", "k");
        mock.on("/fred/series?series_id=GDP", MockServices.reply(200, recorded("fred-series-info.json")));
        mock.on("/fred/series/observations?series_id=GDP", MockServices.reply(200, recorded("fred-observations.json")));
        download("fred:GDP").succeeded();
        assertThat(Fixtures.data(file).label("gdp")).isEqualTo("Gross Domestic Product, Bil. of $, SAAR");
        assertThat(Fixtures.data(file).get("gdp").get(Period.parse("2024Q3"))).isEqualTo(29349.924);
    }

    /** A slow machine only widens the gaps, so that this is no test of speed. */
    @Test
    void requestsWithAKeyKeepToFredsTwoASecond() {
        System.setProperty("FAIRWEATHER_FRED_KEY", "k");
        mock.on("/fred/series?", MockServices.reply(200, recorded("fred-series-info.json")));
        mock.on("/fred/series/observations?", MockServices.reply(200, recorded("fred-observations.json")));
        long start = System.nanoTime();
        download("fred:GDP", "fred:GNP", "fred:PCEC").succeeded();
        assertThat(mock.requests).hasSize(6);
        assertThat(Duration.ofNanos(System.nanoTime() - start)).isGreaterThan(Duration.ofMillis(5 * 500));
    }

    @Test
    void aSkippedMonthIsBridgedButNoUnfinishedQuarterAndNoSum() {
        mock.fred("U", GAPPED);
        assertThat(download("fred:U", "--frequency=quarterly").succeeded().err())
                .contains("lacks a month in 2025Q4, which takes the mean of the rest");
        assertThat(Fixtures.data(file).get("u").values(Span.parse("2025Q2..2026Q1")))
                .containsExactly(Double.NaN, 4.3333333333333, 4.45, Double.NaN);
        download("fred:U", "--frequency=quarterly", "--aggregate=sum").succeeded();
        assertThat(Fixtures.data(file).get("u").observed()).contains(Span.parse("2025Q3"));
    }

    @Test
    void anUpdateSaysWhatChangedAndKeepsTheOldFileAndTheUsersOwnColumn() throws IOException {
        mock.fred("Y", Series.of(Period.parse("2020Q1"), 100, 101, 102, 103, 104, 105));
        download("fred:Y").succeeded();
        String old =
                Files.readString(file).replace("period,Y", "period,output,mine").replaceAll("(?m)^(20.*)$", "$1,7");
        Files.writeString(file, old);
        mock.fred("Y", Series.of(Period.parse("2020Q1"), 110, 111.1, 112.2, 113.3, 114.4, 117.5, 118));
        assertThat(Run.of("download", "--update", file).succeeded().out())
                .containsPattern("output +2020Q1–2021Q3 +1 +6 +2.000 +2021Q2 +× 1.100");
        assertThat(Fixtures.data(file).get("mine").get(Period.parse("2021Q2"))).isEqualTo(7);
        Run.of("download", "--update", file).succeeded();
        assertThat(folder.resolve("d.previous.csv")).hasContent(old);
        Run.of("download", "--update", Fixtures.SAMPLES.resolve("klein.csv")).refused(2, "does not say where");
    }

    static Stream<Arguments> failures() {
        HttpHandler stall = exchange -> {
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write(GAPPED.getBytes(StandardCharsets.UTF_8));
            exchange.getResponseBody().flush();
        };
        HttpHandler cut = exchange -> {
            exchange.sendResponseHeaders(200, 9999);
            exchange.getResponseBody().write(GAPPED.getBytes(StandardCharsets.UTF_8));
            exchange.getResponseBody().close();
        };
        HttpHandler endless = exchange -> {
            exchange.sendResponseHeaders(200, 0);
            while (true) {
                exchange.getResponseBody().write(new byte[1 << 16]);
            }
        };
        return Stream.of(
                Arguments.of(MockServices.reply(404, "<html>"), 2, "there is no series `fred:U`"),
                Arguments.of(MockServices.reply(200, "<!DOCTYPE html><p>Log in"), 1, "a web page in place of data"),
                Arguments.of(
                        MockServices.reply(200, GAPPED.replace(",U", ",V")), 1, "not the data that were asked for"),
                Arguments.of(MockServices.reply(200, GAPPED + "2026-0"), 1, "incomplete"),
                Arguments.of(MockServices.reply(200, "DATE,U\n"), 2, "has no values"),
                Arguments.of(MockServices.reply(429, "", "Retry-After", "600"), 1, "try again in 10 minutes"),
                Arguments.of(MockServices.reply(500, "oops"), 1, "HTTP 500"),
                Arguments.of(MockServices.reply(403, "no"), 1, "refused the request"),
                Arguments.of((HttpHandler) exchange -> {}, 1, "did not answer within 2 seconds"),
                Arguments.of(stall, 1, "took too long"),
                Arguments.of(cut, 1, "broke before"),
                Arguments.of(endless, 1, "more than 20 MB"));
    }

    @ParameterizedTest
    @MethodSource("failures")
    void aFailureIsPlainAndLeavesTheOldFileWhole(HttpHandler fault, int status, String message) {
        mock.fred("U", GAPPED);
        download("fred:U").succeeded();
        String old = Fixtures.text(file);
        // Only the stalls are meant to run out of time, however slow the machine.
        System.setProperty("FAIRWEATHER_TIMEOUT", message.matches(".*(did not answer|too long).*") ? "2" : "120");
        mock.on("id=U", fault);
        Run.of("download", "--update", file).refused(status, message);
        assertThat(file).hasContent(old);
        assertThat(folder.toFile().list()).containsExactly("d.csv");
    }

    @Test
    void withNoNetworkItSaysSo() {
        mock.close();
        download("fred:U").refused(1, "cannot be reached", "check the network");
    }

    @Test
    void aBriefRefusalIsWaitedOutAndARedirectFollowed() {
        mock.on("/moved", MockServices.reply(200, GAPPED));
        mock.on(
                "id=U",
                exchange -> (mock.requests.size() == 1
                                ? MockServices.reply(429, "busy", "Retry-After", "1")
                                : MockServices.reply(302, "moved", "Location", "/moved"))
                        .handle(exchange));
        download("fred:U").succeeded();
        assertThat(mock.requests).containsExactly("/graph/fredgraph.csv?id=U", "/graph/fredgraph.csv?id=U", "/moved");
    }

    @Test
    void cancellingEndsAStall() {
        mock.on("id=U", exchange -> {});
        assertThatThrownBy(() -> new Downloader()
                        .download(
                                new Downloader.Request(
                                        List.of("fred:U"), Optional.empty(), ReadOptions.Aggregation.MEAN),
                                ProgressListener.none(),
                                () -> !mock.requests.isEmpty()))
                .isInstanceOf(CancellationException.class);
    }

    /** The mock plays the proxy, for another loopback address that nothing contacts directly. */
    @Test
    void theSystemsProxyIsUsed() {
        mock.fred("U", GAPPED);
        System.setProperty("http_proxy", mock.address());
        System.setProperty("FAIRWEATHER_FRED_URL", mock.address().replace("127.0.0.1", "127.0.0.2"));
        download("fred:U").succeeded();
        assertThat(mock.requests).singleElement().asString().startsWith("http://127.0.0.2:");
    }

    @Test
    void aCertificateCountsOnlyIfTheSystemTrustsIt() throws Exception {
        Path keys = folder.resolve("keys.p12");
        assertThat(new ProcessBuilder(
                                Path.of(System.getProperty("java.home"), "bin", "keytool")
                                        .toString(),
                                "-genkeypair",
                                "-keyalg",
                                "EC",
                                "-alias",
                                "own",
                                "-dname",
                                "CN=mock",
                                "-ext",
                                "san=ip:127.0.0.1",
                                "-storepass",
                                "secret",
                                "-keystore",
                                keys.toString())
                        .start()
                        .waitFor())
                .isZero();
        KeyStore store = KeyStore.getInstance(keys.toFile(), "secret".toCharArray());
        KeyManagerFactory factory = KeyManagerFactory.getInstance("PKIX");
        factory.init(store, "secret".toCharArray());
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(factory.getKeyManagers(), null, null);
        HttpsServer server = HttpsServer.create();
        server.setHttpsConfigurator(new HttpsConfigurator(context));
        try (MockServices secure = new MockServices(server)) {
            secure.fred("U", GAPPED);
            download("fred:U").refused(1, "is not trusted");
            System.setProperty(
                    "SSL_CERT_FILE",
                    Files.write(
                                    folder.resolve("own.crt"),
                                    store.getCertificate("own").getEncoded())
                            .toString());
            download("fred:U").succeeded();
        }
    }

    @Test
    void aRequestGivesItsVersionAndAFailureOffersTheKey() {
        List<String> agents = new CopyOnWriteArrayList<>();
        mock.on("fredgraph", exchange -> {
            agents.add(exchange.getRequestHeaders().getFirst("User-Agent"));
            MockServices.reply(403, "no").handle(exchange);
        });
        download("fred:GDPC1").refused(1, "A free FRED key may help", "FAIRWEATHER_FRED_KEY");
        assertThat(agents).singleElement().asString().matches("Fairweather/\\d.*");
    }
}
