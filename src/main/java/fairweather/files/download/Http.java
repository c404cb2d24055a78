package fairweather.files.download;

import fairweather.diagnostics.AnalysisFailedException;
import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Product;
import fairweather.diagnostics.Wording;
import fairweather.progress.CancelSignal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.Authenticator;
import java.net.ConnectException;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.ProxySelector;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.cert.CertificateException;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Flow;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Asks for one reply at a time, and never waits long or reads without end. */
final class Http {
    private static final int MOST_BYTES = 20_000_000;
    private static final long POLL_MILLIS = 25;

    /** A busy service is asked once more, unless it wants a longer pause than this. */
    private static final long LONGEST_PAUSE_SECONDS = 5;

    /** A whole reply may take so many times as long as a silence. */
    private static final int SILENCES = 3;

    /** A reply that is an answer, if only that there is no such thing. It is unbounded if nothing marked its end but the closing of the connection. */
    record Reply(int status, String text, boolean unbounded) {}

    private final Duration silence = Duration.ofSeconds(Environment.get("FAIRWEATHER_TIMEOUT")
            .filter(text -> text.matches("[1-9]\\d{0,3}"))
            .map(Long::valueOf)
            .orElse(15L));
    private final Map<String, HttpClient> clients = new ConcurrentHashMap<>();

    static String encoded(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("%3A", ":")
                .replace("%40", "@");
    }

    /** The status is 200, 400 or 404. The service is named in messages.
     *
     * @throws AnalysisFailedException for any other, or none
     */
    Reply get(String service, String address, CancelSignal cancel) {
        URI target = URI.create(address);
        HttpClient client = clients.computeIfAbsent(target.getScheme() + target.getHost(), unused -> client(target));
        for (boolean again = false; ; again = true) {
            Body body = new Body();
            HttpResponse<Void> response = exchange(client, service, target, body, cancel);
            int status = response.statusCode();
            if (status == 200 || status == 400 || status == 404) {
                return new Reply(
                        status,
                        body.bytes.toString(StandardCharsets.UTF_8).replaceFirst("^\uFEFF", ""),
                        Stream.of("Content-Length", "Transfer-Encoding")
                                .allMatch(name ->
                                        response.headers().firstValue(name).isEmpty()));
            }
            OptionalLong pause = response.headers()
                    .firstValue("Retry-After")
                    .map(Http::seconds)
                    .orElse(OptionalLong.empty());
            if (again || (status != 429 && status < 500) || pause.orElse(1) > LONGEST_PAUSE_SECONDS) {
                throw failure(service + " " + refusal(status, pause));
            }
            waitUntil(System.nanoTime() + TimeUnit.SECONDS.toNanos(pause.orElse(1)), cancel);
        }
    }

    /** The moment is one of {@link System#nanoTime}. */
    static void waitUntil(long moment, CancelSignal cancel) {
        while (System.nanoTime() - moment < 0) {
            cancel.throwIfCancelled();
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
        }
    }

    /** RFC 9110 allows a number or a date. */
    private static OptionalLong seconds(String retryAfter) {
        try {
            return OptionalLong.of(
                    retryAfter.matches("\\d{1,9}")
                            ? Long.parseLong(retryAfter)
                            : Math.max(
                                    0,
                                    Duration.between(
                                                    Instant.now(),
                                                    ZonedDateTime.parse(
                                                                    retryAfter, DateTimeFormatter.RFC_1123_DATE_TIME)
                                                            .toInstant())
                                            .toSeconds()));
        } catch (DateTimeException unreadable) {
            return OptionalLong.empty();
        }
    }

    private static String refusal(int status, OptionalLong pause) {
        String later = "; try again "
                + (pause.isPresent()
                        ? "in "
                                + (pause.getAsLong() < 120
                                        ? Wording.count(pause.getAsLong(), "second")
                                        : Wording.count(pause.getAsLong() / 60, "minute"))
                        : "later");
        return switch (status) {
            case 429 -> "has had too many requests (HTTP 429)" + later;
            case 401, 403 -> "refused the request (HTTP " + status + "); see Downloads in the manual";
            case 407 -> "is behind a proxy that wants a password (HTTP 407); give it in https_proxy";
            default ->
                status >= 500
                        ? "is out of order (HTTP " + status + ")" + later
                        : "answered with HTTP " + status + " and no data";
        };
    }

    static AnalysisFailedException failure(String message) {
        return new AnalysisFailedException(Place.NOWHERE, message);
    }

    private HttpResponse<Void> exchange(
            HttpClient client, String service, URI address, Body body, CancelSignal cancel) {
        cancel.throwIfCancelled();
        long start = System.nanoTime();
        CompletableFuture<HttpResponse<Void>> coming = client.sendAsync(
                HttpRequest.newBuilder(address)
                        .header("User-Agent", Product.userAgent())
                        .build(),
                HttpResponse.BodyHandlers.fromSubscriber(body));
        try {
            while (true) {
                cancel.throwIfCancelled();
                if (body.bytes.size() > MOST_BYTES) {
                    throw failure(service + " sent more than " + MOST_BYTES / 1_000_000 + " MB, which is no series");
                }
                if (System.nanoTime() - body.heard > silence.toNanos()
                        || System.nanoTime() - start > SILENCES * silence.toNanos()) {
                    throw failure(service
                            + (body.bytes.size() == 0
                                    ? " did not answer within " + Wording.count(silence.toSeconds(), "second")
                                    : " took too long to finish its reply")
                            + "; try again later");
                }
                try {
                    return coming.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException stillComing) {
                    // The limits are checked again.
                }
            }
        } catch (ExecutionException failed) {
            throw failure(explain(service, address, failed));
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            coming.cancel(true);
        }
    }

    private static String explain(String service, URI address, Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof CertificateException) {
                return "the certificate of " + address.getHost()
                        + " is not trusted; if your network has its own, install it in the system, or name its file in SSL_CERT_FILE";
            }
            if (cause instanceof ConnectException) {
                return service + " cannot be reached at " + address.getHost()
                        + "; check the network connection, and any proxy";
            }
        }
        return "the connection to " + service + " broke before its reply was complete; try again";
    }

    /** HTTP/1.1, since proxies are less sure of anything later. */
    private static HttpClient client(URI address) {
        followSystemProxy();
        try {
            HttpClient.Builder client = HttpClient.newBuilder()
                    .version(HttpClient.Version.HTTP_1_1)
                    .followRedirects(HttpClient.Redirect.NORMAL)
                    .sslContext(Environment.trust());
            Environment.proxy(address).ifPresent(proxy -> {
                client.proxy(ProxySelector.of(
                        new InetSocketAddress(proxy.getHost(), proxy.getPort() < 0 ? 80 : proxy.getPort())));
                Optional.ofNullable(proxy.getUserInfo())
                        .map(login -> login.split(":", 2))
                        .ifPresent(login -> client.authenticator(new Authenticator() {
                            @Override
                            protected @Nullable PasswordAuthentication getPasswordAuthentication() {
                                return getRequestorType() == RequestorType.PROXY
                                        ? new PasswordAuthentication(login[0], login[login.length - 1].toCharArray())
                                        : null;
                            }
                        }));
            });
            return client.build();
        } catch (IllegalArgumentException unreadable) {
            throw new BadInputException(
                    address.getScheme() + "_proxy must be an address such as http://proxy.example.org:3128");
        } catch (GeneralSecurityException | IOException broken) {
            throw failure("secure connections cannot be set up: " + broken.getMessage());
        }
    }

    /** Java reads these once, when the network is first used, which is here. The second lets a proxy be given its password. */
    private static void followSystemProxy() {
        System.getProperties().putIfAbsent("java.net.useSystemProxies", "true");
        System.getProperties().putIfAbsent("jdk.http.auth.tunneling.disabledSchemes", "");
    }

    /** Collects a reply, and stops asking for more at the limit. */
    private static final class Body implements Flow.Subscriber<List<ByteBuffer>> {
        final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        volatile long heard = System.nanoTime();
        private Flow.@Nullable Subscription subscription;

        @Override
        public void onSubscribe(Flow.Subscription given) {
            subscription = given;
            given.request(1);
        }

        @Override
        public void onNext(List<ByteBuffer> pieces) {
            heard = System.nanoTime();
            for (ByteBuffer piece : pieces) {
                byte[] part = new byte[piece.remaining()];
                piece.get(part);
                bytes.writeBytes(part);
            }
            if (subscription != null && bytes.size() <= MOST_BYTES) {
                subscription.request(1);
            }
        }

        @Override
        public void onError(Throwable failure) {}

        @Override
        public void onComplete() {}
    }
}
