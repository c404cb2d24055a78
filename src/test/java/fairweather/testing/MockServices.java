package fairweather.testing;

import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsServer;
import fairweather.numerics.Decimals;
import fairweather.series.Dataset;
import fairweather.series.Frequency;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.series.Span;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** FRED and DBnomics on the loopback address. While it is open, every download goes here. */
public final class MockServices implements AutoCloseable {
    private static final List<String> MIRRORS = List.of("FAIRWEATHER_FRED_URL", "FAIRWEATHER_DBNOMICS_URL");

    /** Replies by a part of the request's address; the last that matches wins. */
    private final Deque<Map.Entry<String, HttpHandler>> routes = new ConcurrentLinkedDeque<>();

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final HttpServer server;
    public final List<String> requests = new CopyOnWriteArrayList<>();

    public MockServices() throws IOException {
        this(HttpServer.create());
    }

    public MockServices(HttpServer server) throws IOException {
        this.server = server;
        server.bind(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.setExecutor(threads);
        server.createContext("/", exchange -> {
            requests.add(exchange.getRequestURI().toString());
            routes.stream()
                    .filter(route -> (exchange.getRequestURI() + "$").contains(route.getKey()))
                    .map(Map.Entry::getValue)
                    .findFirst()
                    .orElse(reply(404, "<html>Page not found</html>"))
                    .handle(exchange);
        });
        server.start();
        MIRRORS.forEach(name -> System.setProperty(name, address()));
    }

    public String address() {
        return (server instanceof HttpsServer ? "https" : "http") + "://127.0.0.1:"
                + server.getAddress().getPort();
    }

    public static HttpHandler reply(int status, String text, String... headers) {
        return exchange -> {
            for (int i = 0; i < headers.length; i += 2) {
                exchange.getResponseHeaders().add(headers[i], headers[i + 1]);
            }
            byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
            exchange.sendResponseHeaders(status, bytes.length);
            exchange.getResponseBody().write(bytes);
            exchange.close();
        };
    }

    public void on(String part, HttpHandler handler) {
        routes.addFirst(Map.entry(part, handler));
    }

    public void fred(String code, String csv) {
        on("fredgraph.csv?id=" + code + "$", reply(200, csv));
    }

    public void fred(String code, Series values) {
        fred(
                code,
                values.observed().orElseThrow().periods().stream()
                        .map(period -> LocalDate.of(
                                        period.year(),
                                        1
                                                + (period.withinYear() - 1)
                                                        * 12
                                                        / period.frequency().periodsPerYear(),
                                        1)
                                + "," + (values.has(period) ? Decimals.exact(values.get(period)) : ""))
                        .collect(Collectors.joining("\n", "observation_date," + code + "\n", "\n")));
    }

    /** The bundled series as of February 2026. One that those files lack grows on from ours as its nearest relations do. */
    public void serve2026() {
        Dataset ours = Fixtures.us();
        Dataset quarterly = Fixtures.data(Fixtures.outside("us-2026/2026-02-QD.csv"));
        Dataset monthly = Fixtures.data(Fixtures.outside("us-2026/2026-02-MD.csv"));
        Map<String, String> guides = new HashMap<>();
        for (String pair :
                ("gdp=gdpc1*gdpctpi gnp=gdpc1*gdpctpi gnpc96=gdpc1 pcec=pcecc96*pcectpi pcdg=pcdgx*ddurrg3q086sbea pcnd=pcndx*dndgrg3q086sbea pcesv=pcesvx*dserrg3q086sbea pnfi=pnfix*gpdictpi prfi=prfix*gpdictpi"
                                + " gce=gcec1*gdpctpi expgs=expgsc1*gdpctpi impgs=impgsc1*gdpctpi dpi=dpic96*pcectpi coe=comprnfb*cpiaucsl*hoanbs ppieng=wpu0561")
                        .split(" ")) {
            guides.put(pair.split("=")[0], pair.split("=")[1]);
        }
        for (String name : ours.names()) {
            Series old = ours.get(name);
            Period end = old.observed().orElseThrow().last();
            ToDoubleFunction<Period> guide = switch (name) {
                case "gdppot" -> period -> Math.pow(1.0058, period.index());
                case "cnp16ov" -> period -> Math.pow(1.0025, period.index());
                default ->
                    period -> Arrays.stream(guides.getOrDefault(name, "gdpc1").split("\\*"))
                            .mapToDouble(part -> quarterly.get(part).get(period))
                            .reduce(1, (a, b) -> a * b);
            };
            // National product is published after domestic product, and potential output runs ten years ahead.
            Period last = Period.parse(name.equals("gdppot") ? "2035Q4" : name.startsWith("gnp") ? "2025Q3" : "2025Q4");
            Series published = monthly.has(name) ? monthly.get(name) : quarterly.has(name) ? quarterly.get(name) : null;
            fred(
                    name.toUpperCase(Locale.ROOT),
                    published != null
                            ? reachingBack(published, old)
                            : Series.of(
                                    new Span(old.span().first(), last),
                                    period -> period.isAfter(end)
                                            ? old.get(end) * guide.applyAsDouble(period) / guide.applyAsDouble(end)
                                            : old.get(period)));
        }
    }

    /** Those files start in 1959, and FRED's series long before. */
    private static Series reachingBack(Series published, Series old) {
        int parts = published.span().frequency().periodsPerYear() / 4;
        Period first = published.observed().orElseThrow().first();
        ToDoubleFunction<Period> earlier = period -> old.get(new Period(Frequency.QUARTERLY, period.index() / parts));
        return Series.of(
                published.span().reachingBack(48 * parts),
                period -> period.isBefore(first)
                        ? earlier.applyAsDouble(period) * published.get(first) / earlier.applyAsDouble(first)
                        : published.get(period));
    }

    /** The addresses stay set, so that a download which outlives its test cannot reach the real services. */
    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
